// What the terminal shows.
import type { TariffImpactResult } from '../../tariffimpact/result.js';
import type { TariffInspection } from '../../tariffimpact/tariff-impact.js';
import { columns, paragraphs } from '../text-layout.js';
import { cents, centUnit, householdRows, partRows, policyRows, tariffAnswer, yearRows } from './words.js';

export function tariffSummary(result: TariffImpactResult): string {
  const { years, policies, currency } = result;
  const some = years.filter(({ year }, at) => at === 0 || at === years.length - 1 || year % 5 === 0);
  const path = Object.keys(policies).length > 0 ? policyRows(result) : some.length > 0 ? yearRows(some, currency) : [];
  const tables = [partRows(result), householdRows(result, false), path].map((rows) => columns(rows, 'right'));
  return paragraphs([result.name], tariffAnswer(result), ...tables);
}

export function tariffInspectionSummary(inspection: TariffInspection): string {
  const { name, currency, pricePerKwh, recoveredPerKwh, designs, assumptions } = inspection;
  return paragraphs(
    [`${name}: a study of the retail price, for eigenstrom tariff-impact`],
    [
      `Of ${cents(pricePerKwh)} ${centUnit(currency)}, ${cents(recoveredPerKwh)} are recovered from the remaining sales.`,
    ],
    columns(Object.entries(designs).map(([type, count]) => [type, `${count} design${count === 1 ? '' : 's'}`])),
    ['Assumed:', ...assumptions.map((sentence) => `  - ${sentence}`)],
  );
}
