# An office of about 1,000 m² with 50 desks, open from Monday to Friday.
# docs/loads.md explains the keys. typicalKwh is what the list below takes on average.
# All figures are our assumptions, chosen with the working hours of the standard profile G1 (VDEW, 1999) in mind.

description: an office that works from Monday to Friday, with ventilation but without electric heating or cooling

sizes: [{ typicalKwh: 44400 }]
clockSpreadMinutes: 15
habitSpread: 0.15
demandSpread: 0.2

appliances:
  serversAndNetwork: { count: 8, growsWithDemand: true, watts: 140, powerSpread: 0.3 }
  standby: { count: 50, growsWithDemand: true, atLeast: 1, watts: 12, powerSpread: 0.3 }
  fridges:
    count: 2
    growsWithDemand: true
    cycle: [{ minutes: [2, 20], watts: [115, 80] }]
    dutyCycle: 0.32
    lengthSpread: 0.25
  ventilation:
    count: 4
    growsWithDemand: true
    watts: 550
    use: [{ days: workdays, between: ['07:00', '18:00'], share: 1 }]
  outsideLamps:
    count: 8
    growsWithDemand: true
    watts: 25
    darkBelowWm2: 10
    use: [{ between: ['12:00', '12:00'], share: 1 }]
  workstations:
    count: 50
    growsWithDemand: true
    atLeast: 1
    watts: 110
    powerSpread: 0.3
    spellMinutes: 150
    use: &officeHours
      - { days: workdays, between: ['07:00', '08:00'], share: 0.25 }
      - { days: workdays, between: ['08:00', '12:30'], share: 0.78 }
      - { days: workdays, between: ['12:30', '16:30'], share: 0.66 }
      - { days: workdays, between: ['16:30', '18:30'], share: 0.28 }
  innerLights:
    count: 20
    growsWithDemand: true
    atLeast: 1
    watts: 190
    spellMinutes: 240
    use: *officeHours
  windowLights:
    count: 20
    growsWithDemand: true
    atLeast: 1
    watts: 190
    darkBelowWm2: 300
    spellMinutes: 240
    use: *officeHours
  printers:
    count: 4
    growsWithDemand: true
    atLeast: 1
    cycle: [{ minutes: 3, watts: 800 }]
    lengthSpread: 0.7
    use: [{ days: workdays, between: ['08:00', '17:00'], times: 12 }]
  kettlesAndCoffee:
    count: 3
    growsWithDemand: true
    atLeast: 1
    cycle: [{ minutes: 3, watts: 2000 }]
    lengthSpread: 0.5
    use: [{ days: workdays, between: ['07:30', '16:00'], times: 10 }]

heat:
  baseC: 20
  limitC: 15
  comfort: [{ days: workdays, between: ['05:00', '18:00'] }]
  setbackK: 4
  hotWater:
    shareOfHeat: 0.05
    typicalKwh: 3500
    draws:
      taps:
        count: 5
        growsWithDemand: true
        atLeast: 1
        cycle: [{ minutes: 1, watts: 8400 }]
        lengthSpread: 0.8
        use: [{ days: workdays, between: ['07:30', '18:00'], times: 19 }]

cold: { baseC: 15, sunKPerKwM2: 10, comfort: [{ days: workdays, between: ['07:00', '19:00'] }], setbackK: 10 }
