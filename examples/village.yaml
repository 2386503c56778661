# A village mini-grid in Ethiopia: 200 households, a clinic and a school on PV, a battery and a diesel genset.
#
# A field written as { min, max, step } or { oneOf: [...] } is left open: `eigenstrom optimize` decides it.
# Size 0 means absent. Shares are fractions. `eigenstrom inspect` shows every default that is filled in.
version: 1
name: Village near Dire Dawa

site: dire-dawa # `eigenstrom init` lists the bundled sites

loads:
  # Homes, shops, a mill, street lamps and a water pump. Add annualKwh if you know what they take together.
  village: { archetype: village, households: 200, growthPerYear: 0.02 }
  clinic: { archetype: health-clinic }
  school: { archetype: school, annualKwh: 3000 }
  # mast: { archetype: telecom-mast }   # a customer with a steady load

# The prices are examples. Put your own quotes here.
components:
  field:
    type: pv
    kwp: { min: 0, max: 160, step: 5 }
    cost: { fixed: 5000, perUnit: 900, omPerUnitYear: 15 } # per kWp
  store:
    type: battery
    kwh: { min: 0, max: 500, step: 20 }
    ageing: lfp # it fades with time and cycles, and is replaced at 80 %
    cost: { fixed: 5000, perUnit: 350 } # per kWh, with its inverter
  diesel:
    type: genset
    kw: { oneOf: [0, 10, 15, 20, 30, 40] }
    fuel: { pricePerLitre: 1.3, idleLitresPerKwHour: 0.08, litresPerKwh: 0.25 }
    cost: { fixed: 2000, perUnit: 400, omPerUnitHour: 0.02 } # per kW

# The lines and meters cost the same in every design, but count in the price per kWh.
economics: { currency: EUR, years: 15, interestRate: 0.08, inflationRate: 0.02, fixedInvestment: 60000 }

optimize:
  objectives: [annuity, co2Kg] # the best design is the best in the first
  constraints:
    supplySecurity: { min: 0.99 } # the share of demand served in the worst year
