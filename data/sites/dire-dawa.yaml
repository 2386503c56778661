title: Dire Dawa, Ethiopia
source: Monthly means computed from the SWERA typical year of station 634710 (UNEP and NREL).
latitude: 9.6
longitude: 41.87
elevationM: 1146
timeZone: Africa/Addis_Ababa
monthly:
  ghiKwhM2Day: [5.988, 6.294, 6.037, 5.916, 6.18, 6.427, 6.236, 6.249, 6.216, 6.122, 6.063, 5.835]
  temperatureC: [22.4, 24, 24.7, 24.3, 27.3, 28.1, 26.3, 26.2, 26.8, 25.5, 23.8, 22.3]
  windMs: [2, 2.5, 3, 2.9, 3.7, 4.4, 3.9, 4.6, 3.3, 3.4, 2.6, 3.3]
