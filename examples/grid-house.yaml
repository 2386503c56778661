# A house on the grid in 2015: which PV array and battery are worth buying?
#
# This is the standard household of a dissertation at the FfE in Munich, with prices derived from its results.
# Try --set grid.feedInPerKwh=0.035, or --set grid.preset=germany-2025 with today's prices for the equipment.
version: 1
name: Grid-connected house in Würzburg, 2015

site: wuerzburg
loads:
  house: { archetype: household, persons: 4, annualKwh: 4307 }

components:
  roof:
    type: pv
    kwp: { min: 0, max: 20, step: 0.25 } # the roof's limit: at the feed-in tariff of 2015, it pays to fill it
    technology: micromorph
    tiltDeg: 30
    losses: 0 # the study models neither soiling nor wiring; a real roof should keep the default
    cost: { perUnit: [[1, 2200], [5, 2010], [20, 1640]] } # [kWp, price per kWp], upkeep and tax included
    lifetimeYears: 20
    co2KgPerKwh: 0.085 # the study counts manufacture per kWh; the default is per kWp
  store:
    type: battery
    kwh: { min: 0, max: 10, step: 1 }
    cost: { perUnit: 1500 }
    co2KgPerKwh: 0.151

grid:
  preset: germany-2015 # price, fee, feed-in tiers and export limit; any key given here replaces the preset's
  # timeOfUse: [{ pricePerKwh: 0.19, windows: [['22:00', '06:00']] }]
  # prices: { file: day-ahead.csv, markupPerKwh: 0.2 }

economics:
  years: 20
  interestRate: 0.05
  inflationRate: 0.02
  # grants: [{ for: battery, share: 0.3, maxPerKwp: 600, maxKwp: 30, exportLimitShare: 0.6 }]

optimize:
  objectives: [annuity, co2Kg] # or [abatementCost]
