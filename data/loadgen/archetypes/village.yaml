# A village on a mini-grid. Each part has one building for every householdsEach households, and at least one.
# docs/loads.md explains the keys. typicalKwh is what the list below takes on average.
# All figures are our assumptions; see also rural-household.yaml.

description: a village with shops, a grain mill, street lamps and a water pump
defaultHouseholds: 100

parts:
  homes: { householdsEach: 1, building: rural-household }

  shops:
    householdsEach: 25
    building:
      sizes: [{ typicalKwh: 1080 }]
      clockSpreadMinutes: 60
      habitSpread: 0.3
      demandSpread: 0.4
      appliances:
        lamps:
          count: 4
          growsWithDemand: true
          atLeast: 1
          watts: 18
          darkBelowWm2: 60
          spellMinutes: 240
          use: [{ between: ['07:00', '22:30'], share: 0.85 }]
        freezer:
          count: 1
          growsWithDemand: true
          cycle: [{ minutes: [3, 27], watts: [210, 160] }]
          dutyCycle: 0.5
          powerSpread: 0.2
          lengthSpread: 0.2
          winterSwing: -0.3
        musicAndCharging:
          watts: 90
          powerSpread: 0.4
          spellMinutes: 150
          use: [{ between: ['08:00', '22:30'], share: 0.5 }]

  mills:
    householdsEach: 150
    building:
      sizes: [{ typicalKwh: 2600 }]
      clockSpreadMinutes: 30
      appliances:
        mill: # one customer's grain: running up, grinding, running empty
          cycle: [{ minutes: [1, 9, 2], watts: [2000, 5000, 1200] }]
          powerSpread: 0.1
          lengthSpread: 0.6
          use: [{ days: exceptSunday, between: ['07:30', '17:30'], times: 10 }]

  street lighting and water:
    householdsEach: 100
    building:
      sizes: [{ typicalKwh: 5160 }]
      appliances:
        streetLamps:
          count: 20
          growsWithDemand: true
          watts: 40
          darkBelowWm2: 10
          use: [{ between: ['12:00', '12:00'], share: 1 }]
        waterPump:
          watts: 1100
          spellMinutes: 90
          use: [{ between: ['06:00', '18:00'], hours: 4 }]
