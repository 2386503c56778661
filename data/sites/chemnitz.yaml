title: Chemnitz, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Chemnitz, which stands for climate region 9.
latitude: 50.823
longitude: 12.918
elevationM: 297
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.728, 1.248, 2.128, 3.471, 5.182, 5.039, 4.694, 4.155, 3.509, 2.032, 0.866, 0.54]
  temperatureC: [0.3, 1.4, 4.7, 9.3, 13.8, 17, 18.5, 18.6, 14.6, 10, 5.1, 1.2]
  windMs: [5.5, 4.8, 4.9, 3.6, 3.4, 3.3, 3, 4, 2.7, 3.8, 3.6, 4.1]
