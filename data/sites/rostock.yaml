title: Rostock, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Rostock, which stands for climate region 2.
latitude: 54.088
longitude: 12.141
elevationM: 16
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.583, 1.149, 2.091, 3.982, 5.384, 5.834, 5.381, 4.235, 2.834, 1.787, 0.654, 0.338]
  temperatureC: [1.4, 2, 4.5, 8.8, 13.2, 16, 18.9, 18.9, 15.3, 10.5, 5.7, 2.1]
  windMs: [4.5, 5.1, 5, 3.9, 4.1, 3.9, 3.8, 3.2, 3.7, 3.5, 4.6, 3.6]
