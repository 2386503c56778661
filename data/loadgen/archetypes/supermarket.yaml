# A food shop of about 800 m², open from 07:00 to 20:00 from Monday to Saturday.
# docs/loads.md explains the keys. typicalKwh is what the list below takes on average.
# All figures are our assumptions.

description: a supermarket, closed on Sundays, with its refrigerated cabinets but without electric space heating or cooling

sizes: [{ typicalKwh: 205000 }]
habitSpread: 0.1
demandSpread: 0.2

appliances:
  chillerCompressors:
    count: 8
    growsWithDemand: true
    atLeast: 1
    cycle: [{ minutes: 20, watts: 1800 }]
    dutyCycle: 0.45
    lengthSpread: 0.3
    winterSwing: -0.25
  freezerChests:
    count: 16
    growsWithDemand: true
    atLeast: 1
    cycle: [{ minutes: 40, watts: 450 }]
    dutyCycle: 0.55
    lengthSpread: 0.3
    winterSwing: -0.1
  cabinetFansAndStandby: { count: 30, growsWithDemand: true, atLeast: 1, watts: 80, powerSpread: 0.3 }
  openCabinets: # the compressors' extra work while blinds are up and doors are opened
    count: 6
    growsWithDemand: true
    atLeast: 1
    watts: 1800
    spellMinutes: 25
    winterSwing: -0.25
    use: [{ days: exceptSunday, between: ['07:00', '20:00'], share: 0.45 }]
  salesLights:
    count: 24
    growsWithDemand: true
    atLeast: 1
    watts: 400
    use: [{ days: exceptSunday, between: ['06:30', '20:30'], share: 1 }]
  ventilation:
    count: 4
    growsWithDemand: true
    watts: 750
    use: [{ days: exceptSunday, between: ['07:00', '20:00'], share: 1 }]
  signsAndCarPark:
    count: 12
    growsWithDemand: true
    watts: 100
    darkBelowWm2: 20
    use: [{ days: exceptSunday, between: ['06:00', '22:00'], share: 1 }]
  tillsAndBackRooms:
    count: 10
    growsWithDemand: true
    atLeast: 1
    watts: 250
    spellMinutes: 120
    use: [{ days: exceptSunday, between: ['06:00', '20:30'], share: 0.6 }]
  bakingOvens:
    count: 2
    growsWithDemand: true
    cycle: [{ minutes: 8, watts: 7000 }, { minutes: [2, 2], watts: [400, 7000], repeat: 4 }]
    lengthSpread: 0.2
    use:
      - { days: exceptSunday, between: ['06:00', '12:00'], times: 5 }
      - { days: exceptSunday, between: ['12:00', '18:00'], times: 3 }

heat:
  baseC: 19
  limitC: 15
  comfort: [{ days: exceptSunday, between: ['05:00', '20:00'] }]
  setbackK: 4
  hotWater:
    shareOfHeat: 0.05
    typicalKwh: 3000
    draws:
      taps:
        count: 3
        growsWithDemand: true
        atLeast: 1
        cycle: [{ minutes: 2, watts: 8400 }]
        lengthSpread: 0.8
        use: [{ days: exceptSunday, between: ['06:00', '20:30'], times: 11 }]

# Space cooling only: the cabinets have their own compressors, above.
cold: { baseC: 18, sunKPerKwM2: 6, comfort: [{ days: exceptSunday, between: ['07:00', '20:00'] }], setbackK: 8 }
