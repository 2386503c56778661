# The German household price of 2013: what does self-consumption add to it?
#
# Run it with `eigenstrom tariff-impact`. The figures are those of a dissertation at the FfE in Munich.
version: 1
name: Self-consumption and the German price of 2013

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

demandTwh: 128.9
selfConsumedTwh: 25

household:
  pricePerKwh: 0.2873 # the study's price for this household; by default, the sum of the parts
  feedInPerKwh: 0.1892
  site: wuerzburg
  loads:
    house: { archetype: household, persons: 4, annualKwh: 4300 }
  cases:
    # The study's energies. The battery's loss is derived from its feed-in payment of 361 EUR.
    pv: { generatedKwh: 4600, avoidedKwh: 1370 }
    pv-battery: { generatedKwh: 4600, avoidedKwh: 2400, lostKwh: 292 }
    # Simulated minute by minute, with an array of about the same yield.
    simulated-pv:
      components:
        roof: { type: pv, kwp: 4.3, tiltDeg: 30 }
    simulated-pv-battery:
      components:
        roof: { type: pv, kwp: 4.3, tiltDeg: 30 }
        store: { type: battery, kwh: 5 }
