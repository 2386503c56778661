description: >-
  German household terms of 2015, as in a dissertation at the FfE in Munich, quoted second-hand.
  The CO2 factor is derived from its reference household; the storage grant is not included.
currency: EUR
grid:
  pricePerKwh: 0.2593
  feePerYear: 100.84
  escalation: 0.02
  feedIn:
    # Beyond the tiers and after 20 years, the exchange price.
    - { for: pv, tiers: [[10, 0.1243], [40, 0.1209]], years: 20, otherwisePerKwh: 0.035 }
    - { for: wind, perKwh: 0.089, years: 20, otherwisePerKwh: 0.035 }
    # 9.7 ct in all, less the premium.
    - { for: chp, perKwh: 0.0429 }
  premiums:
    - { for: chp, on: generated, perKwh: 0.0541, years: 10 }
  exportLimitShare: 0.7
  co2KgPerKwh: 0.63
