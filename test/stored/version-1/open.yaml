version: 1
name: Stored search
seed: 3
stepMinutes: 60
site: cuiaba
loads:
  house: { archetype: household, persons: 2, growthPerYear: 0.01 }
components:
  roof: { type: pv, kwp: { min: 0, max: 4, step: 2 } }
  store: { type: battery, kwh: { min: 0, max: 8, step: 4 } }
  diesel: { type: genset, kw: { oneOf: [0, 3] } }
dispatch: { strategy: cycle-charging }
economics: { years: 3 }
optimize:
  objectives: [annuity, co2Kg]
  constraints: { supplySecurity: { min: 0.99 } }
sweep:
  components.diesel.fuel.pricePerLitre: [1, 2]
sensitivity:
  components.diesel.fuel.pricePerLitre: { by: 0.2 }
