# German households to 2035 with a moderate build-out of PV: what happens to the price?
#
# Run it with `eigenstrom tariff-impact`, and try --set chain.priceGrowthPerYear=0.02.
# The figures are those of a dissertation at the FfE in Munich, or derived from its results for 2035.
version: 1
name: Moderate build-out of PV to 2035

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

demandTwh: 135

chain:
  households: 40030000
  firstYear: 2014
  lastYear: 2035
  kwpPerHousehold: 6.2 # derived: 56 % of 59.9 GW on 13.5 % of the households
  fullLoadHours: 845
  selfConsumption: { pv: 0.3, pvBattery: 0.6 } # of what is generated
  buildOut:
    pvGw: [[2014, 35.3], [2035, 59.9]] # the country's; the start is 197 GW less 21 years of 7.7 GW
    householdShare: 0.56
    batteriesPerYear: [[2020, 200000]] # derived: 8 % of the households in 16 years
  # Our assumption: the share of the PV households of 2014 that feed in everything, by the year built.
  oldPlants: { builtBy: [[2003, 0], [2008, 0.2], [2011, 0.75]], tariffYears: 20 }
