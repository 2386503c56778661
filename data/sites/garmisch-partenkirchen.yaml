title: Garmisch-Partenkirchen, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Garmisch-Partenkirchen, which stands for climate region 15.
latitude: 47.495
longitude: 11.105
elevationM: 711
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [1.193, 1.912, 3.083, 4.178, 5.287, 4.575, 4.754, 4.501, 3.145, 2.39, 1.382, 0.921]
  temperatureC: [-2.8, -0.5, 3.4, 7.9, 12.6, 15.4, 16.5, 16.5, 12.4, 8.6, 2.4, -1.6]
  windMs: [1, 1.2, 1.4, 1.5, 1.5, 1.5, 1.3, 1, 1.2, 1.2, 0.9, 1.1]
