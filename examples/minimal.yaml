# The shortest useful scenario: everything else takes its default.
site: cuiaba
loads:
  house: { archetype: household }
components:
  roof: { type: pv, kwp: { min: 0, max: 10, step: 0.5 } }
  store: { type: battery, kwh: { min: 0, max: 25, step: 1 } }
  diesel: { type: genset, kw: { oneOf: [0, 1, 2, 3] } }
