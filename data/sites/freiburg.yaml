title: Freiburg, Germany
source: Monthly means of the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for Stötten, 167 km
  away, with irradiation scaled by 0.981 and temperature shifted by 3.7 K. That meets the 1106 kWh/m² and 2938 degree
  days (20/15) of a dissertation at the FfE, Munich, with 2015 prices (quoted second-hand). Wind is that of Stötten.
latitude: 47.999
longitude: 7.842
elevationM: 278
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.779, 1.52, 2.342, 3.676, 5.187, 5.65, 5.201, 4.741, 3.238, 2.194, 1.147, 0.593]
  temperatureC: [2.8, 3.7, 7.1, 11.2, 16.3, 18.8, 20.5, 20.9, 16.5, 12.2, 6.8, 3.3]
  windMs: [4.4, 4, 4.3, 3.4, 3.5, 3.1, 3.2, 2.8, 3, 4, 3.1, 3.9]
