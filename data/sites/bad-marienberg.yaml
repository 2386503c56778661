title: Bad Marienberg, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for Bad
  Marienberg, which stands for climate region 6.
latitude: 50.646
longitude: 7.943
elevationM: 453
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.722, 1.216, 2.125, 3.962, 4.48, 4.683, 5.32, 4.279, 2.666, 1.855, 0.714, 0.544]
  temperatureC: [0.2, 1, 4.5, 8.3, 12.1, 15.2, 16.6, 16.8, 13, 8.9, 4.2, 0.6]
  windMs: [4.8, 4, 4.6, 3.5, 3.2, 3, 3.4, 3.1, 3.4, 4.2, 4.4, 3.9]
