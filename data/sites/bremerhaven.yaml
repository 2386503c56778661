title: Bremerhaven, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Bremerhaven, which stands for climate region 1.
latitude: 53.559
longitude: 8.587
elevationM: 3
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.556, 1.049, 2.491, 3.772, 4.565, 5.35, 4.99, 4.334, 3.129, 1.843, 0.768, 0.438]
  temperatureC: [2.4, 2.9, 5.4, 9.6, 13.5, 16.1, 18.1, 18.8, 15.2, 11, 6.6, 3]
  windMs: [3, 3.7, 3.4, 3.1, 3, 3.2, 3, 2.5, 3.6, 3.1, 2.6, 2.8]
