title: Rosenheim, Germany
source: Monthly means of the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for Mühldorf, 52 km
  away, with irradiation scaled by 0.986 and temperature shifted by 1.3 K. That meets the 1150 kWh/m² and 3448 degree
  days (20/15) of a dissertation at the FfE, Munich, with 2015 prices (quoted second-hand). Wind is that of Mühldorf.
latitude: 47.856
longitude: 12.129
elevationM: 447
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.802, 1.739, 2.878, 3.789, 5.498, 5.177, 5.535, 4.871, 3.74, 1.665, 1.187, 0.833]
  temperatureC: [0.2, 1.4, 5.6, 10.4, 15.2, 18.5, 19.4, 19.4, 15, 10.4, 4.9, 1.1]
  windMs: [2.9, 3.2, 2.9, 2.5, 2.6, 2.3, 2, 1.9, 2.1, 1.8, 2.9, 2.7]
