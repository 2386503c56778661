title: Hamburg, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Hamburg, which stands for climate region 3.
latitude: 53.53
longitude: 10.008
elevationM: 5
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.522, 1.084, 2.168, 3.265, 5.273, 4.801, 4.475, 3.886, 3.043, 1.733, 0.615, 0.362]
  temperatureC: [1.6, 2.4, 5, 9.1, 13.5, 16.1, 18, 18.3, 14.8, 10.3, 5.7, 2.1]
  windMs: [3.5, 3.1, 4.4, 2.9, 3.6, 2.9, 3.1, 2.8, 2.8, 3.4, 2.9, 3.5]
