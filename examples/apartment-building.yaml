# Five dwellings with CHP, PV and solar heat, under premiums and a levy that spares plants up to 10 kW.
#
# Demand, equipment prices and rules follow the POPART study (2015 and 2016). What it leaves out is our assumption:
# the site, feed-in tariffs, the tax refund, efficiencies, upkeep and lives.
# Run it with --method milp, as the study did. A kWp that only exports barely pays or barely fails, so the size of
# the PV turns on its upkeep: at 20 a year in place of 30, it fills the roof.
version: 1
name: Five-dwelling building, 2016

site: mannheim
loads:
  flats: { archetype: household, count: 5, persons: 2, annualKwh: 2560 } # each
  heating: { archetype: household, carrier: heat, count: 5, annualKwh: 10400 }

components:
  roof:
    type: pv
    kwp: { min: 0, max: 24, step: 1 }
    cost: { fixed: 1500, perUnit: 1450, omPerUnitYear: 30 }
    degradationPerYear: 0
    lifetimeYears: 20
  engine:
    type: chp
    kw: { min: 0, max: 6, step: 0.25 }
    minSize: 1
    electricEfficiency: 0.24
    thermalEfficiency: 0.67
    minLoad: 0.3
    lifetimeHours: 120000 # the price includes an overhaul
    fuel: &gas { kind: gas, pricePerKwh: 0.07 }
    cost: { fixed: 6349, perUnit: 4900, omPerKwh: 0.035 }
  boiler:
    type: boiler
    kw: { min: 10, max: 60, step: 2 }
    efficiency: 0.92
    fuel: *gas
    cost: { fixed: 2111, perUnit: 84, omPerKwh: 0.01 }
  collectors:
    type: solar-thermal
    areaM2: { min: 0, max: 30, step: 10 }
    cost: { fixed: 1200, perUnit: 270, omPerUnitYear: 5 }
  tank: { type: thermal-store, kwh: { min: 0, max: 60, step: 10 }, cost: { fixed: 1005, perUnit: 23 } }
  store:
    type: battery
    kwh: { min: 0, max: 10, step: 2 }
    minSoc: 0 # the price is per usable kWh, and includes a replacement
    maxSoc: 1
    ageing: none
    lifetimeYears: 20
    cost: { fixed: 900, perUnit: 872 }
  pump: { type: heat-pump, kw: { oneOf: [0, 10, 20] }, cop: 2.6, cost: { fixed: 19899, perUnit: 509 } }

grid:
  pricePerKwh: 0.28
  co2KgPerKwh: 0.534
  feedIn:
    - { for: pv, tiers: [[10, 0.1231], [40, 0.1197]], years: 20 }
    - { for: chp, perKwh: 0.037 }
  premiums:
    - { for: chp, on: exported, perKwh: 0.08, fullLoadHours: 45000 }
    - { for: chp, on: self-consumed, perKwh: 0.04, fullLoadHours: 45000 }
    - { for: chp, on: fuel, perKwh: 0.0055, years: 10 } # the energy tax is refunded
  levies:
    - { for: pv, perKwh: 0.0254, exemptUpToKw: 10, exemptKwh: 10000 }
    - { for: chp, perKwh: 0.0254, exemptUpToKw: 10, exemptKwh: 10000 }

economics: { years: 20, interestRate: 0.03, inflationRate: 0 } # a real rate, at constant prices

optimize:
  objectives: [annuity, co2Kg]
  milp: { peakCover: true } # boiler and heat pump cover the peak by themselves
