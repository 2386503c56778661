title: Ilmenau, Germany
source: Monthly means of the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for Hof, 81 km
  away, with irradiation scaled by 0.924 and temperature shifted by 1.1 K. That meets the 982 kWh/m² and 3694 degree
  days (20/15) of a dissertation at the FfE, Munich, with 2015 prices (quoted second-hand). Wind is that of Hof.
latitude: 50.684
longitude: 10.919
elevationM: 500
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.71, 1.22, 2.332, 3.688, 4.305, 4.724, 4.818, 4.21, 2.984, 1.871, 0.748, 0.578]
  temperatureC: [-0.2, 1.3, 4.4, 9.5, 14, 17, 18.4, 18.6, 14.2, 9.8, 4.8, 0.6]
  windMs: [2.3, 2.5, 2.4, 2, 2.5, 2.1, 1.9, 1.7, 1.9, 2.9, 2.6, 1.7]
