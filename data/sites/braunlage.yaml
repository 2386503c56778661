title: Braunlage, Germany
source: Monthly means computed from the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for
  Braunlage, which stands for climate region 8.
latitude: 51.724
longitude: 10.607
elevationM: 593
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.706, 1.263, 2.088, 3.377, 5.024, 5.472, 4.955, 4.26, 3.309, 1.68, 0.791, 0.486]
  temperatureC: [-1.6, -1, 1.9, 6, 10.8, 13.2, 14.9, 15.3, 11.7, 7.2, 2.7, -1]
  windMs: [3.3, 3.2, 4.2, 2.8, 3.1, 2.7, 2.9, 2.5, 3.2, 3.2, 3, 3.5]
