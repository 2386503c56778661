# The off-grid house at five sites from Bochum to Rosenheim, compared in one table and report.
#
# `eigenstrom sweep` optimises every combination of the sweep block.
# `eigenstrom sensitivity` takes the best design for `site`, and varies each input of its block alone.
version: 1
name: Off-grid house at five sites

site: wuerzburg

sweep:
  site: [bochum, ilmenau, wuerzburg, freiburg, rosenheim] # or weather files: [weather/*.epw]
  # Any other path multiplies the cases. With two, the report maps the winning architecture over them.
  # components.diesel.fuel.pricePerLitre: [0.7, 1.5, 3]
  # components.store.cost.perUnit: [200, 400, 800]

sensitivity:
  components.diesel.fuel.pricePerLitre: [1.0, 2.2] # a low and a high value
  economics.interestRate: [0.03, 0.08]
  components.roof.cost.perUnit: { by: 0.2 } # or 20 % to each side
  components.store.cost.perUnit: { by: 0.2 }
  loads.house.annualKwh: { by: 0.2 }

loads:
  house: { archetype: household, persons: 4, annualKwh: 4307 }
  # mill: { file: meter.csv, column: Load, unit: kW, growthPerYear: 0.02 }

# The prices are examples. Put your own quotes here.
components:
  roof:
    type: pv
    kwp: { min: 0, max: 20, step: 0.25 }
    tiltDeg: 40
    cost: { fixed: 500, perUnit: 1100, omPerUnitYear: 15 } # per kWp
  store:
    type: battery
    kwh: { min: 0, max: 30, step: 0.5 }
    ageing: lfp # it fades with time and cycles, and is replaced at 80 %
    cost: { fixed: 1000, perUnit: 400 } # per kWh, with its inverter
  diesel:
    type: genset
    kw: { oneOf: [0, 2, 3.5, 5] }
    minLoad: 0.3
    minRunMinutes: 15
    fuel: { pricePerLitre: 1.5, idleLitresPerKwHour: 0.08, litresPerKwh: 0.25 }
    cost: { fixed: 800, perUnit: 400, omPerUnitHour: 0.03 } # per kW
    lifetimeHours: 15000

dispatch:
  strategy: { oneOf: [load-following, cycle-charging] }
  # Cycle charging starts the genset at this state of charge, keeping the rest for peaks, and stops it at the next.
  startSoc: { min: 0.1, max: 0.3, step: 0.05 }
  stopSoc: { min: 0.3, max: 0.7, step: 0.1 }

economics: { currency: EUR, years: 20, interestRate: 0.05, inflationRate: 0.02 }

optimize:
  objectives: [annuity, co2Kg] # the best design is the best in the first
  constraints:
    supplySecurity: { min: 0.999 } # the share of demand served in the worst year
