# A German household of about 2015 that cooks with electricity. Space heating and showers are not electric.
# docs/loads.md explains the keys.
#
# Quoted:  typicalKwh, second-hand, from a dissertation at the FfE, Munich, with 2015 prices.
# Fitted:  each size's usage, so that the mean of many homes is its typicalKwh.
# Assumed: all else. Powers, cycles and routines are our estimates, not measurements. We adjusted windows, amounts and
#          winter swings by eye towards the daily and monthly shape of the standard profile H25 (BDEW, 2025), and the
#          base load and the heaters towards the duration curve of a one-minute household (HTW Berlin, PVprog 1.1).
#          The limits and costs of shifting are our assumptions too, and are not fitted.

description: a German household that cooks with electricity, without electric space heating, showers or cooling
defaultPersons: 4 # the dissertation's standard household
highestRatio: 25
ifFarAbove: >-
  It is met with more household appliances. If it includes heating, cooling or a car, its true shape differs: give
  those as loads of their own.
ifFarBelow: Hob, oven and washing machine run rarely but at full power, so the peaks are too high for a home without them.

sizes:
  - typicalKwh: 2061
    usage: 0.805
    members: [{ employed: 0.55, homebased: 0.45 }]
  - typicalKwh: 3432
    usage: 0.921
    members: [{ employed: 0.65, homebased: 0.35 }, { employed: 0.3, parttime: 0.3, homebased: 0.4 }]
  - typicalKwh: 4040
    usage: 1.016
    members: [{ employed: 1 }, { employed: 0.25, parttime: 0.5, homebased: 0.25 }, { pupil: 1 }]
  - typicalKwh: 4938
    usage: 1.251
    members: [{ employed: 1 }, { employed: 0.15, parttime: 0.55, homebased: 0.3 }, { pupil: 1 }, { pupil: 1 }]
  - typicalKwh: 5782
    usage: 1.449
    members: [{ employed: 1 }, { parttime: 0.5, homebased: 0.5 }, { pupil: 1 }, { pupil: 1 }, { pupil: 1 }]

holidayDays: 10
clockSpreadMinutes: 45
habitSpread: 0.25
demandSpread: 0.3

routines:
  employed:
    workdays:
      rises: ['05:30', '06:45']
      sleeps: ['22:15', '00:45']
      outings:
        - { chance: 0.85, leaves: ['07:00', '08:15'], hours: [8, 10.5] }
        - { chance: 0.2, leaves: ['18:00', '20:00'], hours: [1, 3] }
    weekend: &weekend
      rises: ['06:45', '09:15']
      sleeps: ['22:15', '00:45']
      outings:
        - { chance: 0.35, leaves: ['09:30', '11:00'], hours: [0.5, 2] }
        - { chance: 0.5, leaves: ['13:00', '15:30'], hours: [1, 4] }
        - { chance: 0.2, leaves: ['18:00', '20:00'], hours: [2, 4] }
  parttime:
    workdays:
      rises: ['05:45', '07:00']
      sleeps: ['22:15', '00:15']
      outings:
        - { chance: 0.75, leaves: ['07:30', '08:30'], hours: [4, 5.5] }
        - { chance: 0.45, leaves: ['14:30', '17:00'], hours: [0.5, 2.5] }
    weekend: *weekend
  homebased:
    workdays:
      rises: ['06:15', '08:15']
      sleeps: ['22:15', '00:45']
      outings:
        - { chance: 0.6, leaves: ['08:30', '10:30'], hours: [1, 3] }
        - { chance: 0.55, leaves: ['13:30', '16:00'], hours: [1, 3.5] }
    weekend: *weekend
  pupil:
    workdays:
      rises: ['06:15', '07:00']
      sleeps: ['20:30', '23:00']
      outings:
        - { chance: 0.8, leaves: ['07:15', '07:45'], hours: [5.5, 8.5] }
        - { chance: 0.45, leaves: ['15:00', '17:00'], hours: [1, 3] }
    weekend: *weekend

appliances:
  # Day and night
  fridge:
    shift: { earlierHours: 2, extraShare: 0.1 }
    growsWithDemand: true
    atLeast: 1
    cycle: [{ minutes: [2, 20], watts: [115, 80] }] # the compressor draws more until its pressures settle
    dutyCycle: 0.32
    powerSpread: 0.2
    lengthSpread: 0.25
    winterSwing: -0.12
  freezer:
    shift: { earlierHours: 6, extraShare: 0.1 }
    count: [0, 1, 1, 1, 1]
    growsWithDemand: true
    cycle: [{ minutes: [3, 27], watts: [125, 90] }]
    dutyCycle: 0.36
    powerSpread: 0.2
    lengthSpread: 0.2
    winterSwing: -0.12
  standby: # router, telephone, boiler control, clocks, chargers, idle electronics
    count: [12, 19, 23, 28, 33]
    growsWithDemand: true
    watts: 5
    powerSpread: 0.4
  sinkWaterHeater: # a small tank that keeps itself warm
    count: [0, 1, 1, 1, 1]
    growsWithDemand: true
    cycle: [{ minutes: 3, watts: 2000 }]
    dutyCycle: 0.009
    lengthSpread: 0.4
    winterSwing: 0.15
  heatingPump: # with the burner's fan
    cycle: [{ minutes: [14, 23], watts: [95, 45] }]
    powerSpread: 0.2
    lengthSpread: 0.3
    spellMinutes: 240
    winterSwing: 0.7
    use: [{ between: ['05:00', '23:00'], share: 0.55 }, { between: ['23:00', '05:00'], share: 0.55 }]

  # Light
  livingRoomLights:
    watts: 90
    powerSpread: 0.3
    usedBy: anyone
    darkBelowWm2: 40
    spellMinutes: 120
    use: [{ between: ['04:00', '14:00'], share: 0.4 }, { between: ['14:00', '03:00'], share: 0.75 }]
  kitchenLights:
    watts: 70
    powerSpread: 0.3
    usedBy: anyone
    darkBelowWm2: 100
    spellMinutes: 40
    use: [{ between: ['04:00', '21:30'], share: 0.5 }]
  ownLights: # bedroom, bathroom and hall
    watts: 55
    powerSpread: 0.4
    usedBy: each
    darkBelowWm2: 60
    spellMinutes: 30
    use: [{ between: ['04:00', '03:00'], share: 0.35 }]

  # Electronics
  television: # with receiver and sound
    cycle: [{ minutes: [7, 4, 9], watts: [140, 115, 160] }]
    powerSpread: 0.3
    lengthSpread: 0.5
    usedBy: anyone
    spellMinutes: 120
    winterSwing: 0.1
    use: [{ between: ['07:00', '19:00'], share: 0.25 }, { between: ['19:00', '02:00'], share: 0.7 }]
  computer: # or a console, or a second television
    cycle: [{ minutes: [9, 3, 6], watts: [65, 140, 85] }]
    powerSpread: 0.3
    lengthSpread: 0.5
    usedBy: each
    spellMinutes: 80
    winterSwing: 0.1
    use: [{ between: ['07:00', '17:00'], share: 0.3 }, { between: ['17:00', '02:00'], share: 0.27 }]

  # Kitchen
  largeHob:
    cycle:
      - { minutes: 6, watts: 2200 }
      - { minutes: [1.8, 1.2], watts: [0, 2200], repeat: 5 } # simmering
    powerSpread: 0.08
    lengthSpread: 0.5
    usedBy: anyone
    winterSwing: 0.1
    use: &meals
      - { days: workdays, between: ['11:00', '14:00'], times: 0.28 }
      - { days: workdays, between: ['16:30', '20:45'], times: 0.38 }
      - { days: weekend, between: ['10:45', '13:15'], times: 0.6 }
      - { days: weekend, between: ['16:45', '20:15'], times: 0.35 }
  smallHob:
    cycle:
      - { minutes: 5, watts: 1400 }
      - { minutes: 18, watts: 400 }
    powerSpread: 0.1
    lengthSpread: 0.5
    usedBy: anyone
    winterSwing: 0.1
    use: *meals
  allHobs: # a large meal, with four plates heating at once
    count: [0, 1, 1, 1, 1]
    growsWithDemand: true
    cycle: [{ minutes: [3, 6, 4, 15], watts: [3600, 6400, 3000, 900] }]
    powerSpread: 0.08
    lengthSpread: 0.3
    usedBy: anyone
    winterSwing: 0.25
    use:
      - { days: workdays, between: ['17:30', '19:45'], times: 0.04 }
      - { days: weekend, between: ['11:00', '12:45'], times: 0.15 }
  oven:
    cycle:
      - { minutes: 10, watts: 3200 }
      - { minutes: [6, 2], watts: [50, 3200], repeat: 5 } # holding the temperature
    powerSpread: 0.06
    lengthSpread: 0.35
    usedBy: anyone
    winterSwing: 0.25
    use:
      - { days: workdays, between: ['10:00', '16:30'], times: 0.08 }
      - { days: workdays, between: ['16:30', '20:45'], times: 0.15 }
      - { days: weekend, between: ['10:00', '13:00'], times: 0.4 }
      - { days: weekend, between: ['14:00', '20:00'], times: 0.28 }
  kettle:
    cycle: [{ minutes: 2.6, watts: 2200 }] # a litre from 15 to 100 °C
    powerSpread: 0.1
    lengthSpread: 0.5
    usedBy: anyone
    winterSwing: 0.25
    use: [{ between: ['05:00', '10:00'], times: 0.8 }, { between: ['10:00', '22:30'], times: 1.3 }]
  coffeeMaker:
    cycle: [{ minutes: [5, 20], watts: [1000, 50] }]
    powerSpread: 0.2
    lengthSpread: 0.3
    usedBy: anyone
    use: [{ between: ['05:00', '10:00'], times: 0.7 }, { between: ['13:30', '17:00'], times: 0.3 }]
  microwaveAndToaster:
    cycle: [{ minutes: 3, watts: 1100 }]
    powerSpread: 0.2
    lengthSpread: 0.7
    usedBy: anyone
    use: [{ between: ['05:30', '14:00'], times: 0.8 }, { between: ['16:30', '22:30'], times: 0.8 }]

  # Washing and cleaning
  dishwasher:
    shift: { laterHours: 18, startsBetween: ['06:00', '22:00'], waitingWatts: 4 }
    count: [0.5, 1, 1, 1, 1]
    cycle:
      - { minutes: [10, 15, 35], watts: [60, 2100, 80] } # prewash, heating, wash
      - { minutes: [10, 14, 25], watts: [60, 2100, 10] } # rinse, hot rinse, drying
    powerSpread: 0.06
    lengthSpread: 0.2
    usedBy: anyone
    use: [{ between: ['06:30', '15:00'], times: 0.22 }, { between: ['19:00', '00:30'], times: 0.28 }]
  washingMachine:
    shift: { laterHours: 8, startsBetween: ['07:00', '20:00'], waitingWatts: 4 }
    cycle:
      - { minutes: [5, 18], watts: [60, 2100] } # filling, heating
      - { minutes: [2.5, 1.5], watts: [170, 30], repeat: 9 } # washing
      - { minutes: [7, 2], watts: [110, 330], repeat: 3 } # rinsing
      - { minutes: [7, 3], watts: [480, 30] } # spinning
    powerSpread: 0.06
    lengthSpread: 0.35
    usedBy: anyone
    winterSwing: 0.05
    use:
      - { days: workdays, between: ['06:30', '16:00'], times: 0.28 }
      - { days: workdays, between: ['16:00', '21:30'], times: 0.16 }
      - { days: weekend, between: ['08:30', '18:00'], times: 0.9 }
  tumbleDryer:
    shift: { laterHours: 6, startsBetween: ['07:00', '20:00'], waitingWatts: 4 }
    count: [0, 0.5, 1, 1, 1]
    cycle:
      - { minutes: 30, watts: 2500 }
      - { minutes: [3, 4], watts: [220, 2500], repeat: 4 }
      - { minutes: 10, watts: 200 } # cooling down
    powerSpread: 0.06
    lengthSpread: 0.3
    usedBy: anyone
    winterSwing: 0.4
    use:
      - { days: workdays, between: ['08:30', '16:30'], times: 0.12 }
      - { days: workdays, between: ['16:30', '23:00'], times: 0.08 }
      - { days: weekend, between: ['10:00', '21:00'], times: 0.35 }
  vacuumCleaner:
    cycle: [{ minutes: [5, 2], watts: [1200, 0], repeat: 3 }]
    powerSpread: 0.3
    lengthSpread: 0.5
    usedBy: anyone
    use: [{ between: ['08:30', '19:00'], times: 0.3 }]
  iron:
    cycle: [{ minutes: 2, watts: 1900 }, { minutes: [0.7, 0.3], watts: [0, 1900], repeat: 30 }]
    powerSpread: 0.15
    lengthSpread: 0.4
    usedBy: anyone
    use: [{ between: ['09:00', '21:30'], times: 0.15 }]
  hairDryer:
    cycle: [{ minutes: 4, watts: 1600 }]
    powerSpread: 0.2
    lengthSpread: 0.6
    usedBy: each
    use: [{ between: ['05:00', '10:00'], times: 0.2 }, { between: ['19:00', '23:00'], times: 0.1 }]

heat:
  baseC: 20 # with limitC, the German degree days 20/15
  limitC: 15
  comfort: [{ between: ['05:00', '22:00'] }]
  setbackK: 4
  hotWater:
    kwhPerPerson: 650 # quoted like typicalKwh
    draws: # times are per person; water is warmed by 30 K, which takes 2.1 kW for each litre a minute
      shower:
        cycle: [{ minutes: 5, watts: 16800 }]
        lengthSpread: 0.5
        usedBy: anyone
        winterSwing: 0.1
        use: [{ between: ['05:00', '10:00'], times: 0.5 }, { between: ['17:30', '23:30'], times: 0.3 }]
      bath:
        cycle: [{ minutes: 10, watts: 21000 }]
        lengthSpread: 0.2
        usedBy: anyone
        winterSwing: 0.4
        use: [{ between: ['17:00', '22:00'], times: 0.07 }]
      taps:
        cycle: [{ minutes: 0.8, watts: 8400 }]
        lengthSpread: 0.8
        usedBy: anyone
        winterSwing: 0.1
        use: [{ between: ['05:00', '24:00'], times: 4 }]
