title: Bochum, Germany
source: Monthly means of the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for Essen, 11 km
  away, with irradiation scaled by 0.972 and temperature shifted by 1.1 K. That meets the 982 kWh/m² and 2771 degree
  days (20/15) of a dissertation at the FfE, Munich, with 2015 prices (quoted second-hand). Wind is that of Essen.
latitude: 51.482
longitude: 7.216
elevationM: 100
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.671, 1.2, 2.435, 3.424, 4.416, 4.967, 5.019, 4.134, 2.834, 1.779, 0.821, 0.481]
  temperatureC: [3.9, 4.9, 7.9, 11.7, 15.5, 18.3, 20.1, 20.1, 16.6, 12.4, 7.9, 4.4]
  windMs: [3.3, 3.6, 4.1, 3.2, 3.1, 3.2, 3.1, 2.3, 2.6, 3.2, 3.5, 4.3]
