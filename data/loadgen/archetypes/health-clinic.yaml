# A rural health centre with a few beds and a laboratory. It sees patients from Monday to Saturday.
# docs/loads.md explains the keys. typicalKwh is what the list below takes on average.
# All figures are our assumptions.

description: a rural health centre with vaccine fridges, a laboratory and a few beds, without air conditioning or X-ray
ifFarAbove: It is met with more of the same equipment. List X-ray, theatre and laundry under appliances.

sizes: [{ typicalKwh: 3900 }]
clockSpreadMinutes: 20
habitSpread: 0.2
demandSpread: 0.2

appliances:
  vaccineFridges:
    count: 2
    growsWithDemand: true
    atLeast: 1
    cycle: [{ minutes: [2, 22], watts: [120, 85] }]
    dutyCycle: 0.35
    lengthSpread: 0.25
    winterSwing: -0.2
  radioAndRouter: { count: 3, growsWithDemand: true, watts: 12 }
  outsideLamps:
    count: 4
    growsWithDemand: true
    watts: 15
    darkBelowWm2: 10
    use: [{ between: ['12:00', '12:00'], share: 1 }]
  roomLamps:
    count: 16
    growsWithDemand: true
    atLeast: 2
    watts: 18
    darkBelowWm2: 150
    spellMinutes: 120
    use: [{ between: ['06:00', '22:00'], share: 0.6 }, { between: ['22:00', '06:00'], share: 0.2 }]
  fans:
    count: 6
    growsWithDemand: true
    watts: 55
    spellMinutes: 150
    winterSwing: -0.9
    use: [{ between: ['09:00', '19:00'], share: 0.5 }]
  computers:
    count: 3
    growsWithDemand: true
    watts: 70
    spellMinutes: 180
    use: [{ days: exceptSunday, between: ['08:00', '17:00'], share: 0.7 }]
  laboratory: # microscope, centrifuge and analyser
    count: 2
    growsWithDemand: true
    cycle: [{ minutes: [10, 8], watts: [250, 40] }]
    lengthSpread: 0.4
    use: [{ days: exceptSunday, between: ['08:30', '15:30'], times: 5 }]
  oxygenConcentrator:
    cycle: [{ minutes: 240, watts: 350 }]
    lengthSpread: 0.8
    use: [{ times: 0.8 }]
  steriliser:
    cycle: [{ minutes: 20, watts: 2000 }, { minutes: [3, 2], watts: [0, 2000], repeat: 5 }]
    lengthSpread: 0.15
    use: [{ days: exceptSunday, between: ['10:00', '16:30'], times: 1.2 }]
  waterPump:
    watts: 550
    spellMinutes: 30
    use: [{ between: ['07:00', '17:00'], hours: 1 }]

heat:
  baseC: 21
  limitC: 16
  hotWater:
    shareOfHeat: 0.2
    typicalKwh: 3000
    draws:
      taps:
        count: 3
        growsWithDemand: true
        atLeast: 1
        cycle: [{ minutes: 1.5, watts: 8400 }]
        lengthSpread: 0.8
        use: [{ between: ['06:00', '20:00'], times: 11 }, { between: ['20:00', '06:00'], times: 2 }]

cold: { baseC: 20, sunKPerKwM2: 8, comfort: [{ between: ['07:00', '19:00'] }], setbackK: 3 }
