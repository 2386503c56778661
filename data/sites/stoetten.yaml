title: Stötten, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Stötten, which stands for climate region 14.
latitude: 48.654
longitude: 9.867
elevationM: 679
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.794, 1.549, 2.387, 3.748, 5.287, 5.76, 5.302, 4.832, 3.3, 2.236, 1.169, 0.604]
  temperatureC: [-0.9, 0.1, 3.5, 7.6, 12.6, 15.2, 16.9, 17.3, 12.8, 8.6, 3.1, -0.4]
  windMs: [4.4, 4, 4.3, 3.4, 3.5, 3.1, 3.2, 2.8, 3, 4, 3.1, 3.9]
