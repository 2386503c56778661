# The all-electric house of a dissertation at the IER, Stuttgart (2024), quoted second-hand. Its sizes, energies and
# prices are the study's. Its profiles are lost: site, loads, trips and what is marked "ours" are our assumptions.
version: 1
name: All-electric house
site: freiburg # ours: the study's mean temperature is 11.4 °C
loads:
  house: { archetype: household, persons: 4, annualKwh: 3995 }
  heating: { archetype: household, carrier: heat, annualKwh: 11971, hotWaterKwh: 2063 }
components:
  # The study counts neither upkeep nor wear, so the cost blocks hold its purchase prices alone.
  roof: { type: pv, kwp: 6.8, cost: { perUnit: 1547 } }
  store:
    type: battery
    kwh: 5
    cRate: 0.5
    chargeEfficiency: 0.95
    dischargeEfficiency: 1
    minSoc: 0
    maxSoc: 1
    ageing: none
    cost: { perUnit: 967 }
  pump: { type: heat-pump, kw: 10.9, minLoad: 0.25, cost: {} } # the minimum load is ours
  rod: { type: heater, kw: 4.75, efficiency: 0.95, cost: {} }
  # The study's 1.8 % has no unit of time. Its rules heat on demand, and so leave the store nearly empty.
  tank: { type: thermal-store, kwh: 63.5, lossPerHour: 0.018, startSoc: 0.05, stopSoc: 0.15, cost: {} }
  car: { type: ev, kwh: 35.8, chargerKw: 11, annualKwh: 2095 }
grid:
  # Ten times the wholesale price. The flat tariff is its mean, 0.3047.
  prices: { file: ../../shared/data/prices/day-ahead-de-2020.csv, factor: 10 }
  feedInPerKwh: 0.126
  # Ours: the study's factors came from a market model.
  co2: { file: ../../shared/data/prices/co2-de-2024.csv, column: 'Carbon Intensity gCO₂eq/kWh (LCA)', stamps: start }
  exportCredit: false
dispatch: { strategy: optimal }
economics: { years: 1 }
