title: Würzburg, Germany
source: Monthly means of the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR) for Mannheim, 110
  km away, with irradiation scaled by 1.019 and temperature shifted by -1.1 K. That meets the 1116 kWh/m² and 3167
  degree days (20/15) of a dissertation at the FfE, Munich, with 2015 prices (quoted second-hand). Wind is that of
  Mannheim.
latitude: 49.794
longitude: 9.929
elevationM: 177
timeZone: Europe/Berlin
monthly:
  ghiKwhM2Day: [0.933, 1.55, 2.597, 4.027, 5.013, 5.399, 5.108, 4.725, 3.526, 1.993, 1.032, 0.697]
  temperatureC: [1.4, 3.1, 6.7, 11.1, 15.8, 18.7, 20, 20.5, 16, 11, 5.6, 2.1]
  windMs: [2.9, 2.6, 3.3, 2.4, 2, 2.2, 2.2, 2.4, 2.3, 2.7, 2.7, 2.3]
