title: Sand Point, Alaska
source: Monthly means computed from the TMY3 typical year of station 703165 (NREL).
latitude: 55.317
longitude: -160.517
elevationM: 7
timeZone: America/Anchorage
monthly:
  ghiKwhM2Day: [0.583, 1.047, 1.853, 3.058, 3.278, 3.806, 5.005, 2.704, 3.041, 1.614, 0.743, 0.462]
  temperatureC: [0.6, 1.2, 1.7, 2.1, 3.2, 8.1, 11.8, 11.9, 7.9, 4.5, 0.4, -0.6]
  windMs: [5, 4.8, 5.5, 5.1, 4.2, 5.2, 3.1, 4, 5.4, 5.8, 6.3, 6.5]
