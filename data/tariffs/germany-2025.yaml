description: >-
  German household terms for a PV plant that starts between August 2025 and January 2026. Feed-in tiers from the
  EEG rates as tabled by solarserver.de on 1 August 2025. CO2 is the life-cycle mean of 2024 by Electricity Maps.
  Our assumptions: price and fee; the 60 % export limit of plants without a smart meter; 4 ct for other export.
  That hours with negative prices earn nothing is not modelled.
currency: EUR
grid:
  pricePerKwh: 0.35
  feePerYear: 160
  feedIn:
    - { for: pv, tiers: [[10, 0.0786], [40, 0.068], [100, 0.0556]], years: 20, otherwisePerKwh: 0.04 }
    - { for: wind, perKwh: 0.04 }
    - { for: chp, perKwh: 0.04 }
  exportLimitShare: 0.6
  co2KgPerKwh: 0.332
