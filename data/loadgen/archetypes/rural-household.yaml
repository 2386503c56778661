# A home on a village mini-grid in the tropics. It cooks with wood or gas.
# docs/loads.md explains the keys. typicalKwh is what the list below takes on average.
# All figures are our assumptions. The evening and night shares were chosen with the mean day of El Espino, Bolivia
# (S. Balderrama, University of Liège), in view.

description: a rural home with lamps and phones, perhaps a television, fan or fridge, and no electric cooking
highestRatio: 25
ifFarAbove: It is met with more lamps, televisions and fridges. List a pump, cooker or workshop under appliances.

sizes:
  - typicalKwh: 350
    members: [{ fieldwork: 1 }, { fieldwork: 0.3, homebased: 0.7 }] # the children keep their parents' hours

clockSpreadMinutes: 45
habitSpread: 0.4
demandSpread: 0.6

routines:
  fieldwork:
    workdays: &fieldDay
      rises: ['05:00', '06:30']
      sleeps: ['21:00', '23:45']
      outings: [{ chance: 0.85, leaves: ['06:30', '08:00'], hours: [5, 10.5] }]
    weekend: *fieldDay
  homebased:
    workdays: &homeDay
      rises: ['05:00', '06:30']
      sleeps: ['21:00', '23:45']
      outings: [{ chance: 0.6, leaves: ['07:30', '14:00'], hours: [1, 4] }]
    weekend: *homeDay

appliances:
  lamps:
    count: 3
    growsWithDemand: true
    atLeast: 1
    watts: 14
    powerSpread: 0.4
    usedBy: anyone
    darkBelowWm2: 20
    spellMinutes: 180
    use: [{ between: ['04:00', '09:00'], share: 0.25 }, { between: ['15:00', '01:00'], share: 0.8 }]
  yardLamp:
    watts: 14
    powerSpread: 0.4
    darkBelowWm2: 10
    spellMinutes: 600
    use: [{ between: ['15:00', '09:00'], share: 0.7 }]
  phoneChargers:
    watts: 8
    spellMinutes: 150
    use: [{ between: ['11:00', '06:00'], hours: 4 }]
  radio:
    count: 0.7
    watts: 12
    usedBy: anyone
    spellMinutes: 150
    use: [{ between: ['05:00', '20:00'], share: 0.35 }]
  television:
    count: 0.7
    watts: 70
    powerSpread: 0.4
    usedBy: anyone
    spellMinutes: 150
    use: [{ between: ['11:00', '18:30'], share: 0.15 }, { between: ['18:30', '00:30'], share: 0.65 }]
  fan:
    count: 0.35
    watts: 45
    powerSpread: 0.3
    spellMinutes: 240
    winterSwing: -0.9
    use: [{ between: ['11:00', '03:00'], share: 0.3 }]
  iron:
    count: 0.15
    cycle: [{ minutes: [3, 2], watts: [1000, 0], repeat: 5 }]
    lengthSpread: 0.4
    usedBy: anyone
    use: [{ between: ['07:00', '20:00'], times: 0.25 }]
  fridge:
    count: 0.35
    growsWithDemand: true
    cycle: [{ minutes: [2, 24], watts: [130, 95] }]
    dutyCycle: 0.42
    powerSpread: 0.25
    lengthSpread: 0.25
    winterSwing: -0.3
