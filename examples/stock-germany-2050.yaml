# Germany's dwellings in 2050, and what ten ways to heat them ask of the grid (for eigenstrom stock)
#
# Variants WV1 to WV10 of the project EE-GebäudeZukunft (Institut Wohnen und Umwelt, about 2017), quoted second-hand.
# docs/stock.md explains every key.
version: 1
name: German dwellings in 2050
floorAreaM2: 3.84e9
objective: primaryEnergy # what each hour minimises; or cost, co2

shares: # of the floor area; each block sums to 1
  # Potsdam and Mannheim stand in for the study's Dresden and Stuttgart.
  sites: { hamburg: 0.333, potsdam: 0.333, mannheim: 0.333 }
  buildings: # bundled types: houses (sfh) and apartment buildings (mfh), some with heat recovery (hrv)
    sfh-unrenovated: 0.0497
    sfh-half-renovated: 0.0746
    sfh-renovated: 0.2487
    sfh-renovated-hrv: 0.1243
    sfh-enev: 0.0203
    sfh-enev-hrv: 0.0203
    sfh-eh40: 0.0304
    sfh-eh40-hrv: 0.0304
    mfh-unrenovated: 0.0333
    mfh-half-renovated: 0.0500
    mfh-renovated: 0.1667
    mfh-renovated-hrv: 0.0833
    mfh-enev: 0.0136
    mfh-enev-hrv: 0.0136
    mfh-eh40: 0.0204
    mfh-eh40-hrv: 0.0204

electricity:
  households: { kwhPerM2: 28 } # our assumption; the study gives no figure
  renewables: # shaped by the sites' weather, or by profile: { file: national.csv, column: pv_mw }
    pv: { type: pv, annualGwh: 30000 }
    wind: { type: wind, annualGwh: 60000 }
  stations:
    wood: { fuel: wood, efficiency: 0.27, mw: 2500 }
    combined cycle: { fuel: gas, efficiency: 0.57, mw: 8000 }
    gas turbines: { fuel: gas, efficiency: 0.37 } # without mw: the backup, as large as needed
  gridEfficiency: 0.94

systems: # loadShare is a generator's heat output over the design heat load; without one, it has no limit
  boiler: # the study's system 1
    boiler: &condensing { efficiency: 0.95 }
  boiler-solar: # 2, without its rod
    boiler: *condensing
    collector: {}
    store: {}
  boiler-solar-rod: # 2
    boiler: *condensing
    collector: {}
    store: {}
    rod: { use: surplus }
  boiler-rod: # 1, with a store and a rod
    boiler: *condensing
    store: {}
    rod: { use: surplus }
  pump: # 3
    heatPump: { source: air, loadShare: 1 }
    rod: { use: heating }
  pump-solar: # 4
    heatPump: { source: air, loadShare: 1 }
    rod: { use: heating }
    collector: {}
    store: {}
  hybrid: # 5
    heatPump: &small-pump { source: air, loadShare: 0.4 }
    boiler: &peak-boiler { efficiency: 0.9 }
  hybrid-solar: # 6
    heatPump: *small-pump
    boiler: *peak-boiler
    collector: {}
    store: {}
  priority: # 5a: the heat pump keeps half of the store full, whatever electricity costs
    heatPump: *small-pump
    boiler: *peak-boiler
    store: &priority { priority: { by: heatPump, share: 0.5 } }
  priority-solar: # 6a
    heatPump: *small-pump
    boiler: *peak-boiler
    collector: {}
    store: *priority
  engine: # 7
    districtHeat: true
    chp: &engine { type: engine, loadShare: 0.3, minOnHours: 0.25, minOffHours: 0.25 }
    boiler: *peak-boiler
  engine-solar: # 8
    districtHeat: true
    chp: *engine
    boiler: *peak-boiler
    collector: {}
    store: {}
    rod: { use: surplus }
  extraction: # 7, with a combined-cycle plant
    districtHeat: true
    chp: &extraction { type: extraction, loadShare: 0.3 }
    boiler: *peak-boiler
  extraction-solar: # 8, likewise
    districtHeat: true
    chp: *extraction
    boiler: *peak-boiler
    collector: {}
    store: {}
    rod: { use: surplus }
  network: # 9
    districtHeat: true
    heatPump: *small-pump
    chp: *engine
    boiler: *peak-boiler
    store: *priority
    rod: { use: surplus }
  network-solar: # 10
    districtHeat: true
    heatPump: *small-pump
    chp: *engine
    boiler: *peak-boiler
    collector: {}
    store: *priority
    rod: { use: surplus }

variants: # each may have its own objective, shares and electricity
  WV1:
    description: Gas boilers
    shares: { systems: { boiler: 1 } }
  WV2:
    description: Half of them with collectors
    shares: { systems: { boiler: 0.5, boiler-solar: 0.5 } }
  WV3:
    description: WV2 with rods for the surplus
    shares: { systems: { boiler: 0.5, boiler-solar-rod: 0.5 } }
  WV4:
    description: WV3 with a battery
    shares: { systems: { boiler: 0.5, boiler-solar-rod: 0.5 } }
    electricity: { battery: { mwh: 10000 } }
  WV4B:
    description: WV4 with stores and rods everywhere
    shares: { systems: { boiler-rod: 0.5, boiler-solar-rod: 0.5 } }
    electricity: { battery: { mwh: 10000 } }
  WV5:
    description: Half boilers, half heat pumps
    shares: { systems: { boiler: 0.25, boiler-solar-rod: 0.25, pump: 0.25, pump-solar: 0.25 } }
  WV6:
    description: Smaller heat pumps beside boilers
    shares: { systems: { boiler: 0.25, boiler-solar-rod: 0.25, hybrid: 0.25, hybrid-solar: 0.25 } }
  WV7:
    description: WV6 with priority for the heat pumps
    shares: { systems: { boiler: 0.25, boiler-solar-rod: 0.25, priority: 0.25, priority-solar: 0.25 } }
  WV8:
    description: WV7 with a quarter on district heat from engines
    shares:
      systems:
        {
          boiler: 0.125,
          boiler-solar-rod: 0.125,
          priority: 0.25,
          priority-solar: 0.25,
          engine: 0.125,
          engine-solar: 0.125,
        }
  WV9:
    description: WV8 with combined-cycle plants for engines
    shares:
      systems:
        {
          boiler: 0.125,
          boiler-solar-rod: 0.125,
          priority: 0.25,
          priority-solar: 0.25,
          extraction: 0.125,
          extraction-solar: 0.125,
        }
  WV10:
    description: District heat from heat pumps and engines everywhere
    shares: { systems: { network: 0.5, network-solar: 0.5 } }
