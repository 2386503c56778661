# An all-electric house: heat pump, store, car, PV and battery, on present-day German terms.
version: 1
name: Heat-pump house with a car

site: freiburg
loads:
  house: { archetype: household, persons: 4, annualKwh: 3995 }
  heating: { archetype: household, carrier: heat, annualKwh: 11971, hotWaterKwh: 2063 }

# What has no cost block takes the default prices.
components:
  roof: { type: pv, kwp: { min: 0, max: 16, step: 1 }, cost: { fixed: 2000, perUnit: 1100, omPerUnitYear: 15 } }
  store: { type: battery, kwh: { min: 0, max: 15, step: 2.5 }, cost: { fixed: 1000, perUnit: 400 } }
  pump:
    type: heat-pump
    kw: { min: 3, max: 9, step: 1 } # heat, at 2 °C outside and 35 °C flow
    source: air # or collector, borehole, groundwater
    flowTemperatureC: [[-10, 40], [15, 28]] # a heating curve: [outside, flow]
    useSurplus: true # fills the tank with PV that would be exported
    blocked: &blocked [{ windows: [['17:00', '19:00']] }] # the price of the cheaper tariff
  rod: { type: heater, kw: 6, blocked: *blocked, cost: { perUnit: 100 } }
  tank: { type: thermal-store, kwh: { min: 10, max: 40, step: 10 } } # 40 kWh is 1,700 litres over 20 K: all that fits
  car:
    type: ev
    kwh: 50
    kmPerYear: 12000
    charging: { oneOf: [immediate, surplus] }

grid:
  preset: germany-2025
  thermalTariff: { pricePerKwh: 0.27, feePerYear: 80 }

optimize:
  objectives: [annuity, co2Kg]
