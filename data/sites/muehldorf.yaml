title: Mühldorf, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Mühldorf, which stands for climate region 13.
latitude: 48.243
longitude: 12.529
elevationM: 386
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.813, 1.764, 2.919, 3.844, 5.577, 5.251, 5.614, 4.941, 3.794, 1.689, 1.204, 0.845]
  temperatureC: [-1.1, 0.1, 4.3, 9.1, 13.8, 17.1, 18.1, 18.1, 13.6, 9.1, 3.5, -0.2]
  windMs: [2.9, 3.2, 2.9, 2.5, 2.6, 2.3, 2, 1.9, 2.1, 1.8, 2.9, 2.7]
