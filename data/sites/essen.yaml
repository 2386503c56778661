title: Essen, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Essen, which stands for climate region 5.
latitude: 51.456
longitude: 7.057
elevationM: 102
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.69, 1.235, 2.507, 3.525, 4.545, 5.113, 5.167, 4.256, 2.917, 1.831, 0.845, 0.495]
  temperatureC: [2.8, 3.8, 6.9, 10.7, 14.5, 17.2, 19, 19, 15.6, 11.3, 6.9, 3.3]
  windMs: [3.3, 3.6, 4.1, 3.2, 3.1, 3.2, 3.1, 2.3, 2.6, 3.2, 3.5, 4.3]
