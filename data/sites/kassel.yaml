title: Kassel, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Kassel, which stands for climate region 7.
latitude: 51.333
longitude: 9.473
elevationM: 181
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.665, 1.302, 2.219, 3.956, 4.363, 5.495, 5.11, 4.252, 3.291, 1.639, 0.716, 0.465]
  temperatureC: [1.2, 2.3, 5.4, 9.6, 14.1, 16.5, 18.5, 18.4, 14.3, 10, 5.6, 1.4]
  windMs: [2.7, 3, 4, 3.2, 2.7, 2.3, 2.6, 2.4, 2, 2.9, 3.3, 3.1]
