export const inPersons = (persons: number): string => (persons === 1 ? '1 person' : `${persons} persons`);

export const inKwh = (kwh: number): string => `${kwh < 10 ? Number(kwh.toPrecision(2)) : Math.round(kwh)} kWh`;

export function describeCopies({ count = 1 }: { count?: number }): string[] {
  return count > 1 ? [`The load is the sum of ${count} independent copies; the figures above are those of each.`] : [];
}
