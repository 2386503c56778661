# A day school of eight classrooms with a computer room. It is closed at weekends and for six weeks in summer.
# docs/loads.md explains the keys. typicalKwh is what the list below takes on average.
# All figures are our assumptions.

description: a day school with a computer room, closed at weekends and for six weeks in summer, without electric heating or cooling

sizes:
  - typicalKwh: 6700
    members: [{ staff: 1 }]
holidayDays: 42
clockSpreadMinutes: 15
habitSpread: 0.2
demandSpread: 0.2

routines:
  staff:
    workdays: { rises: ['07:00', '07:30'], sleeps: ['15:30', '17:30'] }

appliances:
  networkAndStandby: { count: 12, growsWithDemand: true, atLeast: 1, watts: 12, powerSpread: 0.4 }
  fridge:
    growsWithDemand: true
    cycle: [{ minutes: [2, 20], watts: [115, 80] }]
    dutyCycle: 0.32
    lengthSpread: 0.25
  outsideLamps:
    count: 5
    growsWithDemand: true
    watts: 20
    darkBelowWm2: 10
    use: [{ between: ['12:00', '12:00'], share: 1 }]
  classroomLights:
    count: 8
    growsWithDemand: true
    atLeast: 1
    watts: 300
    usedBy: anyone
    darkBelowWm2: 350
    spellMinutes: 90
    use: [{ between: ['07:30', '13:30'], share: 0.75 }, { between: ['13:30', '17:30'], share: 0.3 }]
  corridorLights:
    count: 6
    growsWithDemand: true
    atLeast: 1
    watts: 80
    usedBy: anyone
    spellMinutes: 240
    use: [{ between: ['06:30', '18:00'], share: 0.7 }]
  computers:
    count: 20
    growsWithDemand: true
    watts: 70
    powerSpread: 0.2
    usedBy: anyone
    spellMinutes: 90
    use: [{ between: ['08:00', '13:00'], share: 0.6 }, { between: ['13:00', '16:30'], share: 0.3 }]
  projectors:
    count: 4
    growsWithDemand: true
    watts: 250
    usedBy: anyone
    spellMinutes: 45
    use: [{ between: ['08:00', '15:00'], share: 0.35 }]
  copier:
    cycle: [{ minutes: 4, watts: 900 }]
    lengthSpread: 0.7
    usedBy: anyone
    use: [{ between: ['07:00', '15:00'], times: 8 }]
  kettle:
    cycle: [{ minutes: 4, watts: 2000 }]
    lengthSpread: 0.4
    usedBy: anyone
    use: [{ between: ['07:00', '14:30'], times: 4 }]

heat:
  baseC: 20
  limitC: 15
  comfort: [{ days: workdays, between: ['05:00', '16:00'] }]
  setbackK: 5
  hotWater:
    shareOfHeat: 0.05
    typicalKwh: 2500
    draws:
      taps:
        count: 4
        growsWithDemand: true
        atLeast: 1
        cycle: [{ minutes: 1, watts: 8400 }]
        lengthSpread: 0.8
        usedBy: anyone
        use: [{ between: ['07:00', '17:00'], times: 19 }]

cold: { baseC: 18, sunKPerKwM2: 10, comfort: [{ days: workdays, between: ['07:00', '16:00'] }], setbackK: 12 }
