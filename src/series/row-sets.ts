import { InputError } from '../input-error.js';
import { quoted, setting } from './messages.js';
import type { Notes } from './series-types.js';
import type { StampColumns } from './stamp-columns.js';
import type { Cells } from './table-layout.js';
import { cellOf, type Table } from './table.js';

const MOST_LABELS = 200;
const LABEL_HEADER = /entity|obis|channel|sensor/i;
/** The OBIS codes for active energy or power drawn from the grid, all tariffs together. */
const IMPORT_CODE = /(?<![\d.])1\.(?:5|8|9|29)\.0(?![\d.])/;

/** The table with the rows of one series only, where a column of labels tells several apart. */
export function chooseRows(
  table: Table,
  stamps: StampColumns | undefined,
  wanted: string | undefined,
  notes: Notes,
): Table {
  const sets = labelColumns(table, stamps);
  const starts = (label: string): boolean => label.toLowerCase().startsWith(wanted?.toLowerCase() ?? '');
  const found =
    wanted === undefined ? sets.find(({ separates }) => separates) : sets.find(({ labels }) => labels.some(starts));
  if (!found && wanted === undefined) return table;
  const labels = (found ?? sets.find(({ separates }) => separates))?.labels ?? [];
  const matching = labels.filter(wanted === undefined ? (label) => IMPORT_CODE.test(label) : starts);
  const chosen = wanted !== undefined && labels.includes(wanted) ? [wanted] : matching;
  const list = (some: string[]): string => some.slice(0, 12).map(quoted).join(', ');
  if (!found || (wanted === undefined && chosen.length !== 1)) {
    const cause = wanted === undefined ? 'the rows belong to several series' : `no row is labelled ${quoted(wanted)}`;
    const cure =
      labels.length > 0
        ? `Set ${setting('rows')} to one of ${list(labels)}, or to what several begin with.`
        : `Remove ${setting('rows')}.`;
    throw new InputError(`${table.path}: ${cause}. ${cure}`);
  }
  const reason =
    wanted === undefined ? `, the code for what is drawn from the grid; ${setting('rows')} can choose others` : '';
  notes.assumptions.push(`Only the rows labelled ${list(chosen)} are read${reason}.`);
  const isChosen = (row: Cells): boolean => chosen.includes(cellOf(row, found.column));
  const sample: Cells[] = [];
  const forEachRow: Table['forEachRow'] = (visit) =>
    table.forEachRow((row, line) => (isChosen(row) ? visit(row, line) : undefined));
  forEachRow((row) => {
    if (sample.length < table.sample.length) sample.push(row.map((_, column) => cellOf(row, column)));
  });
  return { ...table, sample, forEachRow };
}

/** Labels separate series if two of them start at the same stamp, which a flag for a reading's quality never does. */
function labelColumns(
  table: Table,
  stamps: StampColumns | undefined,
): { column: number; labels: string[]; separates: boolean }[] {
  const columns = table.kinds.flatMap((kind, column) =>
    (kind === 'text' || kind === 'stamp') && !stamps?.columns.includes(column)
      ? [{ column, firstStamps: new Map<string, string>() }]
      : [],
  );
  // A second stamp column changes from row to row.
  const few = columns.filter(
    ({ column }) =>
      table.kinds[column] === 'text' || table.sample.every((row) => /^\d\.\d+\.\d$|^$/.test(row.at(column) ?? '')),
  );
  if (!stamps || few.length === 0) return [];
  table.forEachRow((row) => {
    for (const { column, firstStamps } of few) {
      const label = cellOf(row, column);
      if (label !== '' && firstStamps.size <= MOST_LABELS && !firstStamps.has(label))
        firstStamps.set(label, stamps.stampOf(row));
    }
  });
  return few
    .filter(({ firstStamps }) => firstStamps.size <= MOST_LABELS)
    .map(({ column, firstStamps }) => ({
      column,
      labels: [...firstStamps.keys()],
      separates:
        new Set(firstStamps.values()).size < firstStamps.size ||
        (firstStamps.size > 1 && LABEL_HEADER.test(table.names[column])),
    }));
}
