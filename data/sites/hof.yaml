title: Hof, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for Hof,
  which stands for climate region 10.
latitude: 50.323
longitude: 11.912
elevationM: 482
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.769, 1.32, 2.525, 3.993, 4.662, 5.115, 5.216, 4.558, 3.231, 2.026, 0.81, 0.625]
  temperatureC: [-1.2, 0.2, 3.3, 8.4, 12.9, 15.9, 17.3, 17.5, 13.1, 8.7, 3.7, -0.5]
  windMs: [2.3, 2.5, 2.4, 2, 2.5, 2.1, 1.9, 1.7, 1.9, 2.9, 2.6, 1.7]
