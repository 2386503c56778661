import { InputError } from '../input-error.js';
import type { Exchange, Factor, UnitImpacts } from '../lca/matrix-method.js';
import { nearestName } from '../scenario/problems.js';
import type { Scenario } from '../scenario/scenario.js';
import { readSmallTable } from '../series/small-table.js';
import type { Provenance } from './provenance.js';

/** The matrix is dense, and its time grows with the cube. */
const MAX_PROCESSES = 1000;

/** The impacts of one unit of each thing that the scenario links to a process. */
export async function prepareLca(
  { settings, variants }: Scenario,
  provenance: Provenance,
): Promise<UnitImpacts | undefined> {
  const { lca } = settings;
  if (!lca) return undefined;
  const exchanges = await provenance.read(['lca', 'processes', 'file'], lca.processes.file, readExchanges);
  const factors = await provenance.read(['lca', 'factors', 'file'], lca.factors.file, readFactors);
  const { unitImpacts } = await import('../lca/matrix-method.js');
  const byProcess = await provenance.about(['lca', 'processes'], () => {
    const impacts = unitImpacts(exchanges, factors);
    if (impacts) return impacts;
    throw new InputError('a loop of processes uses up as much as it makes, or more. Check the amounts of inputs.');
  });

  const parts = variants.flatMap(({ components }) => Object.entries(components));
  const things = new Set([
    ...(settings.grid ? ['grid'] : []),
    ...parts.flatMap(([name, part]) => [
      name,
      ...('fuel' in part ? [`${name}.fuel`] : []),
      ...(part.type === 'battery' && part.inverter ? [`${name}.inverter`] : []),
    ]),
  ]);
  const impacts = new Map<string, ReadonlyMap<string, number>>();
  for (const [thing, process] of Object.entries(lca.uses)) {
    await provenance.about(['lca', 'uses', thing], () => {
      const found = byProcess.get(process);
      if (!things.has(thing)) throw new InputError(`There is no such thing. It can be ${[...things].join(', ')}.`);
      if (!found)
        throw new InputError(`"${process}" is no process of the table. ${suggestion(process, [...byProcess.keys()])}`);
      impacts.set(thing, found);
    });
  }
  const weighed = new Set([...byProcess.keys(), ...factors.map(({ flow }) => flow)]);
  const missing = (what: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${what}, and count as 0: ${[...new Set(names)].slice(0, 10).join(', ')}.`] : [];
  const warnings = [
    ...missing(
      'These have no process in uses',
      [...things].filter((thing) => !impacts.has(thing)),
    ),
    ...missing(
      'These flows are neither a process nor have a factor',
      exchanges.map(({ flow }) => flow).filter((flow) => !weighed.has(flow)),
    ),
  ];
  provenance.note(['lca'], { warnings });
  return impacts;
}

function suggestion(name: string, known: readonly string[]): string {
  const meant = nearestName(name, known);
  return meant ? `Did you mean ${meant}?` : 'Add it there.';
}

async function readExchanges(path: string): Promise<Exchange[]> {
  const { rows } = await readSmallTable(path, [/^process$/i, /^flow$/i, /^amount$/i], 'process, flow and amount');
  const exchanges = rows.map((row) => ({ process: row.text(0), flow: row.text(1), amount: row.number(2) }));
  if (new Set(exchanges.map(({ process }) => process)).size <= MAX_PROCESSES) return exchanges;
  throw new InputError(`${path}: it has more than ${MAX_PROCESSES} processes. Sum up the background processes first.`);
}

async function readFactors(path: string): Promise<Factor[]> {
  const { rows } = await readSmallTable(path, [/^indicator$/i, /^flow$/i, /^factor$/i], 'indicator, flow and factor');
  const seen = new Set<string>();
  return rows.map((row) => {
    const [indicator, flow] = [row.text(0), row.text(1)];
    if (seen.size === seen.add(JSON.stringify([indicator, flow])).size)
      throw new InputError(`${path}:${row.line}: ${flow} has a second factor for ${indicator}. Keep one.`);
    return { indicator, flow, factor: row.number(2) };
  });
}
