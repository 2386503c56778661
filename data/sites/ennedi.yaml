title: Ennedi, Chad
source: Monthly means computed from a PVGIS typical year (European Commission, Joint Research Centre; satellite and
  reanalysis data).
latitude: 17.084
longitude: 23.748
elevationM: 894
timeZone: Africa/Ndjamena
monthly:
  ghiKwhM2Day: [6.019, 6.604, 7.468, 8.159, 7.997, 8.018, 7.776, 6.754, 7.248, 6.789, 6.181, 5.845]
  temperatureC: [11, 19.2, 21.2, 23.1, 27.3, 29.8, 29.8, 29.4, 27.7, 25.6, 16.2, 11.7]
  windMs: [5.7, 4.9, 4.9, 4.6, 5, 4.3, 3.8, 4, 4.7, 4.9, 5.1, 5.2]
