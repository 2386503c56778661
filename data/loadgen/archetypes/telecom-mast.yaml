# A rural mobile base station with three sectors, in outdoor cabinets that are cooled by fans.
# docs/loads.md explains the keys. typicalKwh is what the list below takes on average.
# All figures are our assumptions.

description: a mobile base station whose power follows its traffic, cooled by fans and without air conditioning

sizes: [{ typicalKwh: 12700 }]
habitSpread: 0.1
demandSpread: 0.2

appliances:
  radiosAtIdle: { count: 9, growsWithDemand: true, atLeast: 1, watts: 85 }
  basebandAndBackhaul: { count: 5, growsWithDemand: true, atLeast: 1, watts: 60 }
  traffic: # what each radio draws on top while it is busy
    count: 9
    growsWithDemand: true
    atLeast: 1
    watts: 80
    spellMinutes: 30
    use:
      - { between: ['00:00', '06:00'], share: 0.15 }
      - { between: ['06:00', '17:00'], share: 0.45 }
      - { between: ['17:00', '22:00'], share: 0.65 }
      - { between: ['22:00', '24:00'], share: 0.35 }
  cabinetFans:
    count: 2
    growsWithDemand: true
    watts: 90
    spellMinutes: 30
    winterSwing: -0.5
    use: [{ between: ['09:00', '20:00'], share: 0.6 }, { between: ['20:00', '09:00'], share: 0.25 }]
  obstructionLight:
    growsWithDemand: true
    watts: 20
    darkBelowWm2: 10
    use: [{ between: ['12:00', '12:00'], share: 1 }]

# The equipment's own heat makes a shelter need cooling far below room temperature.
cold: { baseC: 0, sunKPerKwM2: 8 }
