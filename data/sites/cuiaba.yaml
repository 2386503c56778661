title: Cuiabá, Brazil
source: Monthly means computed from a PVGIS typical year (European Commission, Joint Research Centre; satellite and
  reanalysis data).
latitude: -15.608
longitude: -56.065
elevationM: 177
timeZone: America/Cuiaba
monthly:
  ghiKwhM2Day: [4.56, 4.892, 5.492, 4.608, 4.484, 4.682, 4.503, 5.4, 5.471, 5.344, 5.197, 5.034]
  temperatureC: [26.1, 25.5, 27, 26, 26.3, 24.7, 24.2, 26.8, 28.8, 29.3, 28.1, 26.6]
  windMs: [1.8, 1.6, 1.6, 1.3, 1.5, 1.7, 1.9, 2.3, 2, 1.9, 2.4, 2.1]
