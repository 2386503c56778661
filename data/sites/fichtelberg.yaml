title: Fichtelberg, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Fichtelberg, which stands for climate region 11.
latitude: 50.431
longitude: 12.952
elevationM: 1177
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.771, 1.384, 2.766, 3.762, 4.532, 4.8, 4.958, 4.453, 3.346, 1.919, 0.836, 0.56]
  temperatureC: [-4.3, -3.7, -1.4, 3.2, 8.1, 10.6, 12.5, 12.9, 8.8, 4.7, 0.1, -3.2]
  windMs: [11.9, 10.6, 9.6, 6.5, 6.5, 5.8, 7.2, 5.9, 6.2, 9.3, 7.4, 9.6]
