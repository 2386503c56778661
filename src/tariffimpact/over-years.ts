/** `[year, value]` by ascending year. */
export type Points = readonly (readonly [year: number, value: number])[];

/** Straight between the points. The last value holds after them, and `before` (or else the first) ahead of them. */
export function valueIn(points: Points, year: number, before = points[0][1]): number {
  if (year < points[0][0]) return before;
  const next = points.findIndex(([at]) => at > year);
  if (next < 0) return points[points.length - 1][1];
  const [[fromYear, from], [toYear, to]] = [points[next - 1], points[next]];
  return from + ((to - from) * (year - fromYear)) / (toYear - fromYear);
}

/** The share of the first year's PV households that still feed in all they generate. */
export function stillOnTariff(oldPlants: { builtBy: Points; tariffYears: number } | undefined, year: number): number {
  if (!oldPlants) return 0;
  const { builtBy, tariffYears } = oldPlants;
  return Math.max(0, builtBy[builtBy.length - 1][1] - valueIn(builtBy, year - tariffYears, 0));
}
