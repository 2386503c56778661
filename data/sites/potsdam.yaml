title: Potsdam, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Potsdam, which stands for climate region 4.
latitude: 52.394
longitude: 13.065
elevationM: 34
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.647, 1.259, 2.484, 4.074, 5.018, 5.394, 5.029, 4.68, 3.281, 1.604, 0.747, 0.51]
  temperatureC: [0.5, 2, 4.8, 10.2, 14.5, 17.5, 19.5, 19.3, 15, 9.9, 4.7, 1]
  windMs: [4.5, 3.7, 3.8, 3.7, 3, 3.5, 3.2, 3.1, 2.7, 3.7, 4.3, 3.5]
