# A house with a micro-CHP unit, a peak boiler and a store, on the terms of 2015.
# At these prices the engine saves CO2 but no money: look for it along the front, not in the cheapest design.
version: 1
name: Micro-CHP house in Würzburg, 2015

site: wuerzburg
loads:
  house: { archetype: household, persons: 4, annualKwh: 4307 }
  heating: { archetype: household, carrier: heat, annualKwh: 12705 } # space heat and hot water

# The prices are examples. Put your own quotes here.
components:
  roof:
    type: pv
    kwp: { oneOf: [0, 2, 4, 6, 8, 10] }
    technology: micromorph
    tiltDeg: 30
    losses: 0 # the study models neither soiling nor wiring; a real roof should keep the default
    cost: { perUnit: [[1, 2200], [5, 2010], [20, 1640]] }
    lifetimeYears: 20
  store: { type: battery, kwh: { oneOf: [0, 2.5, 5] }, cost: { perUnit: 1500 } }
  engine:
    type: chp
    kw: { oneOf: [0, 1] } # electric
    engine: { oneOf: [stirling, otto] } # the Stirling engine modulates; the Otto engine is on or off
    control: heat-led # or power-led
    fuel: &gas { kind: gas, pricePerKwh: 0.065 }
    cost: { fixed: 3300, perUnit: 7000, omPerKwh: 0.02 }
  boiler:
    type: boiler
    kw: { min: 0, max: 30, step: 3 }
    fuel: *gas
    cost: { fixed: 3000, perUnit: 150, omPerYear: 150 }
  tank: { type: thermal-store, kwh: { min: 0, max: 40, step: 10 }, cost: { fixed: 1000, perUnit: 23 } }

grid: { preset: germany-2015 }

# Unless you say otherwise, 99.9 % of the electricity and of the heat must be served.
optimize:
  objectives: [annuity, co2Kg]
