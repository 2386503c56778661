version: 1
name: Stored design
seed: 2
stepMinutes: 60
site: wuerzburg
loads:
  house: { archetype: household, persons: 4, annualKwh: 4307, critical: true }
  pump: { appliances: { pump: { watts: 750, windows: [['10:00', '12:00']], weekdays: [mon, thu] } } }
  warmth: { archetype: household, carrier: heat, annualKwh: 12705, hotWaterKwh: 2600 }
  rooms: { archetype: office, carrier: cold, annualKwh: 1500 }
components:
  roof: { type: pv, kwp: 6, technology: micromorph, tiltDeg: 30, cost: { perUnit: [[1, 2000], [100, 1000]] } }
  mast: { type: wind, kw: 1, hubHeightM: 15 }
  store: { type: battery, kwh: 8, ageing: lfp, inverter: { kw: 4, cost: { perUnit: 400 } } }
  diesel: { type: genset, kw: 3, fuel: { pricePerLitre: 1.4 } }
  car: { type: ev, charging: surplus }
  timer: { type: load-shifter }
  panels: { type: solar-thermal, areaM2: 4 }
  engine: { type: chp, kw: 1 }
  pump: { type: heat-pump, kw: 4 }
  cooler: { type: chiller, kw: 5 }
  boiler: { type: boiler, kw: 12 }
  rod: { type: heater, kw: 2, useSurplus: true }
  tank: { type: thermal-store, kwh: 20 }
grid:
  pricePerKwh: 0.3
  timeOfUse: [{ pricePerKwh: 0.2, windows: [['00:00', '06:00']] }]
  feePerYear: 100
  feedInPerKwh: 0.08
  outages: { random: { perYear: 10, meanHours: 3 } }
economics: { currency: EUR, years: 3, interestRate: 0.05, inflationRate: 0.02, grants: [{ for: battery, share: 0.3 }] }
