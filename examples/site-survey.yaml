# A farm with a workshop, described appliance by appliance as after a site survey.
#
# A field written as { min, max, step } or { oneOf: [...] } is left open: `eigenstrom optimize` decides it.
# Size 0 means absent. Shares are fractions. `eigenstrom inspect` shows each appliance's yearly energy.
version: 1
name: Farm near Cuiabá

site: cuiaba # `eigenstrom init` lists the bundled sites

# Each line takes exactly count × watts × hoursPerDay × dutyCycle a day, at random times within its windows.
loads:
  house:
    appliances:
      lamps: { count: 10, watts: 9, hoursPerDay: 4, windows: [['05:00', '06:30'], ['17:30', '23:00']] }
      yardLamps: { count: 3, watts: 20, windows: [['18:00', '06:00']] } # on throughout its window
      router: { watts: 45, hoursPerDay: 24 }
      fridgeAndFreezer: { count: 2, watts: 130, dutyCycle: 0.45 } # the compressor runs 45 % of the time
      fans: { count: 3, watts: 60, hoursPerDay: 8, windows: [['11:00', '05:00']], months: [9, 10, 11, 12, 1, 2, 3] }
      kettle: { watts: 1800, hoursPerDay: 0.2, runMinutes: 3, windows: [['05:30', '20:00']] }
  farm:
    growthPerYear: 0.01
    appliances:
      milkCooler: { watts: 1200, dutyCycle: 0.7, windows: [['06:00', '09:00'], ['17:00', '20:00']] }
      irrigation: { watts: 1500, hoursPerDay: 4, windows: [['09:00', '15:00']], months: [5, 6, 7, 8, 9] }
      welder: { watts: 3500, hoursPerDay: 0.5, runMinutes: 5, windows: [['08:00', '17:00']], weekdays: [tue, fri] }
  # If all you have is a typical day, give its 24 hourly means:
  # guests: { profileKw: [0.1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.4, 0.3, 0.1, 0.1, 0.1, 0.1, 0.2, 0.2, 0.1, 0.1, 0.1, 0.2, 0.5, 0.6, 0.6, 0.4, 0.2, 0.1] }

# The prices are examples. Put your own quotes here.
components:
  roof:
    type: pv
    kwp: { min: 0, max: 12, step: 0.5 }
    cost: { fixed: 500, perUnit: 1000, omPerUnitYear: 15 } # per kWp
  store:
    type: battery
    kwh: { min: 0, max: 30, step: 1 }
    cost: { fixed: 300, perUnit: 300 } # per kWh
    inverter: { kw: { min: 2, max: 8, step: 1 }, cost: { perUnit: 250 } } # the welder decides its size
  diesel:
    type: genset
    kw: { oneOf: [0, 2, 3.5, 5] }
    fuel: { pricePerLitre: 1.2, idleLitresPerKwHour: 0.08, litresPerKwh: 0.25 }
    cost: { fixed: 800, perUnit: 400, omPerUnitHour: 0.03 } # per kW

optimize:
  objectives: [annuity, co2Kg] # the best design is the best in the first
  constraints:
    supplySecurity: { min: 0.999 } # the share of demand served in the worst year
