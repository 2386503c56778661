# A clinic on a grid that often fails: what bridges the outages, with the vaccine fridges served first?
version: 1
name: Clinic on a weak grid

site: dire-dawa
loads:
  clinic: { archetype: health-clinic }
  fridges:
    critical: true # shed last, and alone allowed to use the backup reserve
    appliances:
      vaccines: { count: 2, watts: 120, dutyCycle: 0.5 }

components:
  roof: { type: pv, kwp: { min: 0, max: 8, step: 0.5 } }
  store: { type: battery, kwh: { min: 0, max: 16, step: 1 } }
  diesel:
    { type: genset, kw: { oneOf: [0, 2, 4] }, cost: { fixed: 800, perUnit: 400, omPerYear: 150, omPerUnitHour: 0.03 } }

grid:
  pricePerKwh: 0.12
  co2KgPerKwh: 0.1
  outages:
    scheduled: [{ windows: [['18:00', '21:00']], weekdays: [mon, thu] }]
    random: { perYear: 80, meanHours: 3 }

dispatch:
  backupSoc: { min: 0.1, max: 0.4, step: 0.1 }

optimize:
  objectives: [annuity, supplySecurity]
  constraints:
    supplySecurity: { min: 0.99 }
    criticalUnmetKwh: { max: 0 }
