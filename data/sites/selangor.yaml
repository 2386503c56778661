title: Selangor, Malaysia
source: Monthly means computed from the year 2020 in NREL's NSRDB (Himawari satellite and reanalysis data, with wind
  near the ground).
latitude: 3.26
longitude: 101.65
elevationM: 155
timeZone: Asia/Kuala_Lumpur
monthly:
  ghiKwhM2Day: [5.219, 5.698, 5.611, 5.404, 4.963, 4.707, 4.779, 5.123, 4.861, 4.775, 4.369, 4.309]
  temperatureC: [26.2, 26.1, 27.1, 27.3, 27.3, 26.5, 26.2, 26.5, 26.1, 26.1, 26.1, 25.7]
  windMs: [1.3, 1.6, 1.1, 1, 1, 1.2, 1.2, 1.2, 1.2, 1.1, 1, 1]
