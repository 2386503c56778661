# Price and self-consumption drive each other: which tariff protects the households without PV?
#
# Run it with `eigenstrom tariff-impact`. The price is that of 2013 in a dissertation at the FfE in Munich.
# The household types, the costs and their trends, and the adoption parameters are our assumptions.
# All money is that of the first year. At these prices leaving the grid does not pay; to see it, try
# --set chain.priceGrowthPerYear=0.04 --set loop.costChangePerYear.battery=-0.12.
version: 1
name: Four tariffs for German households, 2015 to 2040

price:
  supply: { kind: avoided, perKwh: 0.0644 } # its cost goes with the sale
  network: { kind: recovered, perKwh: 0.0652 } # its cost stays, and is spread over what is still sold
  concession-fee: { kind: recovered, perKwh: 0.0167 }
  section-19-levy: { kind: recovered, perKwh: 0.0033 }
  offshore-levy: { kind: recovered, perKwh: 0.0025 }
  chp-levy: { kind: recovered, perKwh: 0.0013 }
  renewables-levy: { kind: recovered, perKwh: 0.0528 }
  electricity-tax: { kind: recovered, perKwh: 0.0205 }
  vat: { kind: tax, rate: 0.19 } # on all of the above

chain:
  households: 40030000
  firstYear: 2015
  lastYear: 2040
  shares: { none: 0.97, pv: 0.03 }
  oldPlants: { builtBy: [[2003, 0], [2008, 0.2], [2011, 0.75]], tariffYears: 20 }

loop:
  site: wuerzburg
  economics: { years: 20, interestRate: 0.05, inflationRate: 0.02 }
  types:
    flat:
      share: 0.55
      canAdopt: false # no roof of its own
      loads: { home: { archetype: household, persons: 2, annualKwh: 2500 } }
    couple:
      share: 0.2
      loads: { home: { archetype: household, persons: 2, annualKwh: 3400 } }
    family:
      share: 0.18
      loads: { home: { archetype: household, persons: 4, annualKwh: 4900 } }
    large-family:
      share: 0.07
      loads: { home: { archetype: household, persons: 5, annualKwh: 6200 } }

  components: # as in a scenario; every combination is simulated
    roof:
      type: pv
      kwp: { oneOf: [2, 3, 4, 6, 8, 10] }
      tiltDeg: 30
      cost: { fixed: 1000, perUnit: 1400, omPerUnitYear: 20 }
    store:
      type: battery
      kwh: { oneOf: [0, 3, 5, 8, 12] }
      cost: { fixed: 1000, perUnit: 1000 }
  offGrid:
    supplySecurity: 0.999
    components:
      roof:
        type: pv
        kwp: { oneOf: [6, 10, 14] }
        tiltDeg: 45
        cost: { fixed: 1000, perUnit: 1400, omPerUnitYear: 20 }
      store:
        type: battery
        kwh: { oneOf: [12, 18, 25] }
        cost: { fixed: 1000, perUnit: 1000 }
      diesel:
        type: genset
        kw: 3.5
        fuel: { pricePerLitre: 1.2 }
        cost: { fixed: 800, perUnit: 400, omPerUnitHour: 0.03 }
    dispatch: { strategy: cycle-charging, startSoc: 0.2, stopSoc: 0.4 }

  costChangePerYear: { pv: -0.03, battery: -0.06 }
  feedInPerKwh: [[2015, 0.1243], [2030, 0.035]]
  feePerYear: 85 # before tax

  adoption: # a number, or a range for the Monte Carlo draws
    maxPerYear: { low: 0.02, likely: 0.05, high: 0.1 } # the most that buy in a year
    halfSaving: { low: 0.1, likely: 0.2, high: 0.4 } # the saving, as a share of the bill, at which half of those do
    offGridBarrier: { low: 0.05, likely: 0.2, high: 0.5 } # what leaving the grid must save on top
  draws: 200

  policies: # how the recovered parts are charged; what is not moved stays per kWh
    per-kwh: {}
    fixed-fee: { fixedFeeShare: 0.75 }
    demand-charge: { demandChargeShare: 0.75 }
    levy: { selfConsumptionLevyShare: 0.4 }
