# A Bolivian village's measured load, with the typical year of Cuiabá. Prices are the defaults.
version: 1
name: El Espino
site: { weather: ../../shared/data/weather/offgrid/brazil-cuiaba_pvgis-tmy.csv }
loads:
  village: { file: ../../shared/data/load/measured/el-espino-bolivia-5min.csv.gz, unit: kW, year: 2016, stamps: start }
components:
  field: { type: pv, kwp: { min: 0, max: 150, step: 2 } }
  store:
    type: battery
    kwh: { min: 0, max: 400, step: 10 }
    inverter: { kw: { min: 10, max: 70, step: 2 } }
  diesel: { type: genset, kw: { oneOf: [0, 8, 12, 16, 20, 24] } }
dispatch:
  strategy: { oneOf: [load-following, cycle-charging] }
  startSoc: { min: 0.1, max: 0.3, step: 0.05 }
  stopSoc: { min: 0.15, max: 0.75, step: 0.1 }
optimize:
  objectives: [annuity, co2Kg]
  constraints: { supplySecurity: { min: 0.999 } }
