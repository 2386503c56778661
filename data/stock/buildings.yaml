# Germany's dwellings as 16 types: houses of one or two families (sfh) and apartment buildings (mfh).
# docs/stock.md explains the keys. Areas are per m² of living area.
#
# Quoted second-hand from the interim report of the project EE-GebäudeZukunft (Institut Wohnen und Umwelt, about 2017).
# The roof includes the top-floor ceiling. Half renovated is the mean of unrenovated and renovated; taking the mean of
# their distribution losses too is our assumption.

sfh-unrenovated:
  hotWaterKwhM2: 15
  internalGainsKwhM2: 30
  circulationShare: 0.5
  storeKwh: 30
  storeLossKw: 0.7
  collectorM2PerM2: 0.1
  livingAreaM2: 134.9
  wall: { m2PerM2: 1.02, uWm2K: 1.05 }
  roof: { m2PerM2: 0.76, uWm2K: 0.78 }
  floor: { m2PerM2: 0.63, uWm2K: 0.99 }
  window: { m2PerM2: 0.2, uWm2K: 2.5, gValue: 0.73 }
  thermalBridgeWm2K: 0
  distribution: { heatingShare: 0.1, circulationWm2: 1.3, hotWaterShare: 0.5 }

sfh-half-renovated:
  like: sfh-unrenovated
  livingAreaM2: 134.9
  wall: { m2PerM2: 1.02, uWm2K: 0.635 }
  roof: { m2PerM2: 0.76, uWm2K: 0.5 }
  floor: { m2PerM2: 0.63, uWm2K: 0.68 }
  window: { m2PerM2: 0.2, uWm2K: 1.875, gValue: 0.665 }
  thermalBridgeWm2K: 0.025
  distribution: { heatingShare: 0.075, circulationWm2: 1, hotWaterShare: 0.4 }

sfh-renovated:
  like: sfh-unrenovated
  livingAreaM2: 134.9
  wall: { m2PerM2: 1.02, uWm2K: 0.22 }
  roof: { m2PerM2: 0.76, uWm2K: 0.22 }
  floor: { m2PerM2: 0.63, uWm2K: 0.37 }
  window: { m2PerM2: 0.2, uWm2K: 1.25, gValue: 0.6 }
  thermalBridgeWm2K: 0.05
  distribution: { heatingShare: 0.05, circulationWm2: 0.7, hotWaterShare: 0.3 }

sfh-renovated-hrv: { like: sfh-renovated, heatRecovery: true }

sfh-enev:
  like: sfh-unrenovated
  livingAreaM2: 136.7
  wall: { m2PerM2: 0.89, uWm2K: 0.24 }
  roof: { m2PerM2: 0.66, uWm2K: 0.19 }
  floor: { m2PerM2: 0.51, uWm2K: 0.31 }
  window: { m2PerM2: 0.19, uWm2K: 1.18, gValue: 0.54 }
  thermalBridgeWm2K: 0.04
  distribution: { heatingShare: 0.05, circulationWm2: 0.7, hotWaterShare: 0.3 }

sfh-enev-hrv: { like: sfh-enev, heatRecovery: true }

sfh-eh40:
  like: sfh-unrenovated
  livingAreaM2: 136.7
  wall: { m2PerM2: 0.89, uWm2K: 0.14 }
  roof: { m2PerM2: 0.66, uWm2K: 0.13 }
  floor: { m2PerM2: 0.51, uWm2K: 0.18 }
  window: { m2PerM2: 0.19, uWm2K: 0.85, gValue: 0.45 }
  thermalBridgeWm2K: 0.02
  distribution: { heatingShare: 0.03, circulationWm2: 0.6, hotWaterShare: 0.3 }

sfh-eh40-hrv: { like: sfh-eh40, heatRecovery: true }

mfh-unrenovated:
  hotWaterKwhM2: 17
  internalGainsKwhM2: 34
  circulationShare: 1
  storeKwh: 50
  storeLossKw: 0.9
  collectorM2PerM2: 0.05
  livingAreaM2: 466.7
  wall: { m2PerM2: 0.73, uWm2K: 1.13 }
  roof: { m2PerM2: 0.44, uWm2K: 0.89 }
  floor: { m2PerM2: 0.38, uWm2K: 1.21 }
  window: { m2PerM2: 0.2, uWm2K: 2.57, gValue: 0.74 }
  thermalBridgeWm2K: 0
  distribution: { heatingShare: 0.08, circulationWm2: 1.1, hotWaterShare: 0.5 }

mfh-half-renovated:
  like: mfh-unrenovated
  livingAreaM2: 466.7
  wall: { m2PerM2: 0.73, uWm2K: 0.675 }
  roof: { m2PerM2: 0.44, uWm2K: 0.555 }
  floor: { m2PerM2: 0.38, uWm2K: 0.79 }
  window: { m2PerM2: 0.2, uWm2K: 1.91, gValue: 0.67 }
  thermalBridgeWm2K: 0.025
  distribution: { heatingShare: 0.06, circulationWm2: 0.85, hotWaterShare: 0.4 }

mfh-renovated:
  like: mfh-unrenovated
  livingAreaM2: 466.7
  wall: { m2PerM2: 0.73, uWm2K: 0.22 }
  roof: { m2PerM2: 0.44, uWm2K: 0.22 }
  floor: { m2PerM2: 0.38, uWm2K: 0.37 }
  window: { m2PerM2: 0.2, uWm2K: 1.25, gValue: 0.6 }
  thermalBridgeWm2K: 0.05
  distribution: { heatingShare: 0.04, circulationWm2: 0.6, hotWaterShare: 0.3 }

mfh-renovated-hrv: { like: mfh-renovated, heatRecovery: true }

mfh-enev:
  like: mfh-unrenovated
  livingAreaM2: 592.6
  wall: { m2PerM2: 0.65, uWm2K: 0.24 }
  roof: { m2PerM2: 0.5, uWm2K: 0.19 }
  floor: { m2PerM2: 0.38, uWm2K: 0.31 }
  window: { m2PerM2: 0.21, uWm2K: 1.18, gValue: 0.54 }
  thermalBridgeWm2K: 0.04
  distribution: { heatingShare: 0.04, circulationWm2: 0.6, hotWaterShare: 0.3 }

mfh-enev-hrv: { like: mfh-enev, heatRecovery: true }

mfh-eh40:
  like: mfh-unrenovated
  livingAreaM2: 592.6
  wall: { m2PerM2: 0.65, uWm2K: 0.14 }
  roof: { m2PerM2: 0.5, uWm2K: 0.13 }
  floor: { m2PerM2: 0.38, uWm2K: 0.18 }
  window: { m2PerM2: 0.21, uWm2K: 0.85, gValue: 0.45 }
  thermalBridgeWm2K: 0.02
  distribution: { heatingShare: 0.03, circulationWm2: 0.5, hotWaterShare: 0.3 }

mfh-eh40-hrv: { like: mfh-eh40, heatRecovery: true }
