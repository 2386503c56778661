# What optimal control saves in an all-electric house on a time-of-use tariff. Run it with simulate.
version: 1
name: Optimal dispatch

site: freiburg
loads:
  house: { archetype: household, persons: 4, annualKwh: 3995 }
  heating: { archetype: household, carrier: heat, annualKwh: 11971, hotWaterKwh: 2063 }

components:
  roof: { type: pv, kwp: 8 }
  store: { type: battery, kwh: 7.5, cRate: 0.5 }
  pump: { type: heat-pump, kw: 7, minLoad: 0.25 }
  rod: { type: heater, kw: 6 }
  tank: { type: thermal-store, kwh: 20 }
  car: { type: ev, kwh: 50, kmPerYear: 12000 }

grid:
  pricePerKwh: 0.32
  timeOfUse: # or hourly prices: prices: { file: prices.csv, markupPerKwh: 0.2 }
    - { windows: [['00:00', '05:00']], pricePerKwh: 0.22 }
    - { windows: [['17:00', '21:00']], pricePerKwh: 0.42 }
  feedInPerKwh: 0.08
  importLimitKw: 11

dispatch:
  strategy: optimal
  plan:
    forecast: perfect # or persistence, which expects each day to repeat the last
    horizonDays: 8
    keptDays: 7
    # co2WeightPerKg: 0.2
    # building: { floorAreaM2: 150, comfortBandK: 2 } # stores heat in the house itself
