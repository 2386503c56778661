title: Mannheim, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Mannheim, which stands for climate region 12.
latitude: 49.49
longitude: 8.464
elevationM: 103
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.915, 1.521, 2.548, 3.95, 4.918, 5.296, 5.011, 4.635, 3.459, 1.955, 1.012, 0.684]
  temperatureC: [2.5, 4.3, 7.8, 12.3, 16.9, 19.8, 21.2, 21.6, 17.1, 12.1, 6.8, 3.3]
  windMs: [2.9, 2.6, 3.3, 2.4, 2, 2.2, 2.2, 2.4, 2.3, 2.7, 2.7, 2.3]
