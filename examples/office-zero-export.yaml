# An office block with up to 250 kWp that may export nothing, so that surplus becomes heat and cold.
#
# Demand and prices follow a German study of 2018; the site and the interest rate are our assumptions.
# The study sized it as --method milp does.
# To see what zero export costs, run it again with --set grid.exportLimitKw=null.
version: 1
name: Office with zero export, 2018
stepMinutes: 15 # the interval in which such a site is metered; at 1, the search takes several times as long

site: muehldorf
loads:
  offices: { archetype: office, annualKwh: 525000 }
  heating: { archetype: office, carrier: heat, annualKwh: 575000 }
  cooling: { archetype: office, carrier: cold, annualKwh: 90100 }

components:
  roof:
    type: pv
    kwp: { min: 0, max: 250, step: 25 }
    tiltDeg: 30
    cost: { perUnit: 1228, omPerUnitYear: 18.4 }
    lifetimeYears: 20
  store: { type: battery, kwh: { oneOf: [0, 100, 300] }, cost: { perUnit: 836, omPerUnitYear: 16.7 } }
  boiler:
    type: boiler
    kw: { min: 100, max: 350, step: 25 }
    fuel: { kind: gas, pricePerKwh: 0.0569, co2KgPerKwh: 0.24 }
    cost: { perUnit: 600, omPerUnitYear: 12, omPerKwh: 0.006 }
  rod:
    type: heater
    kw: { min: 0, max: 200, step: 50 }
    useSurplus: true
    cost: { perUnit: 100, omPerUnitYear: 3, omPerKwh: 0.005 }
  chiller:
    type: chiller
    kw: { min: 50, max: 200, step: 25 }
    cop: 2.7
    useSurplus: true
    cost: { perUnit: 440, omPerUnitYear: 15.4, omPerKwh: 0.02 }
  tank:
    type: thermal-store
    kwh: { min: 0, max: 1600, step: 400 }
    lossPerHour: 0.002
    cost: { perUnit: 30, omPerUnitYear: 0.6 }
  cold tank:
    type: thermal-store
    carrier: cold
    kwh: { min: 0, max: 1600, step: 200 }
    lossPerHour: 0.002
    cost: { perUnit: 30, omPerUnitYear: 0.6 }

grid:
  pricePerKwh: 0.2944
  thermalTariff: { pricePerKwh: 0.2165, ownPowerFirst: appliances }
  feedInPerKwh: 0.0818
  exportLimitKw: 0
  co2KgPerKwh: 0.55
  exportCredit: false

# The study's capital annuity of 5.61 % over 20 years implies this rate.
economics: { years: 20, interestRate: 0.0113, inflationRate: 0 }

optimize:
  objectives: [annuity, co2Kg]
