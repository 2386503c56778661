// What a year of operation adds up to.

export interface GensetTotals {
  readonly outputKwh: number;
  readonly fuelLitres: number;
  readonly runHours: number;
  readonly starts: number;
}

export interface BatteryTotals {
  /** Both at the bus. */
  readonly chargedKwh: number;
  readonly dischargedKwh: number;
  /** The mean capacity of the year, over the rated one. */
  readonly capacityShare: number;
}

export interface CarTotals {
  /** Both at the charger. What is missing is what trips lacked. */
  readonly chargedKwh: number;
  readonly missingKwh: number;
}

export interface ConverterTotals {
  readonly outputKwh: number;
  /** Positive if drawn, negative if generated. */
  readonly electricKwh: number;
  readonly runHours: number;
  readonly starts: number;
}

export interface CircuitTotals {
  readonly demandKwh: number;
  readonly unmetKwh: number;
  /** What the collectors gave, without what they could not get rid of. */
  readonly solarKwh: number;
  readonly dumpedKwh: number;
  /** What the store lost, and what it gave to the demand. */
  readonly lossKwh: number;
  readonly drawnKwh: number;
  readonly units: readonly ConverterTotals[];
}

/** What the meters add up to, at first-year prices. */
export interface MeterTotals {
  /** Of the import apart from `thermalImportKwh`, which has its own tariff. */
  readonly importCost: number;
  readonly thermalImportKwh: number;
  readonly exportMarketValue: number;
  readonly importCo2Kg: number;
  readonly exportCo2Kg: number;
  readonly months: readonly {
    readonly importKwh: number;
    readonly importCost: number;
    readonly exportKwh: number;
    readonly demandKw: number;
  }[];
  /** Each renewable source's share of their export. */
  readonly exportShares: readonly number[];
}

/** Lists follow the order of the system's. */
export interface YearTotals {
  /** Of the fixed loads; cars and thermal units have their own. */
  readonly loadKwh: number;
  readonly unmetKwh: number;
  readonly criticalUnmetKwh: number;
  /** The longest unbroken time with unmet load. */
  readonly longestOutageHours: number;
  readonly standbyKwh: number;
  /** Renewable energy that nothing could take. */
  readonly spilledKwh: number;
  /** Energy of gensets and CHP that nothing could take, and the CHP's part of it. */
  readonly dumpedKwh: number;
  readonly chpDumpedKwh: number;
  readonly importKwh: number;
  readonly exportKwh: number;
  /** A part of the export. Renewables are exported first. */
  readonly chpExportKwh: number;
  readonly peakImportKw: number;
  /** What reached the loads, directly or through a battery, by origin. The grid counts as fossil. */
  readonly renewableDeliveredKwh: number;
  readonly fossilDeliveredKwh: number;
  /** Available, before any is spilled. */
  readonly renewablesKwh: readonly number[];
  readonly batteries: readonly BatteryTotals[];
  readonly gensets: readonly GensetTotals[];
  readonly cars: readonly CarTotals[];
  readonly circuits: readonly CircuitTotals[];
  readonly meter?: MeterTotals;
}
