import { withValueAt, type Block, type Path } from '../../scenario/paths.js';

/** The scenario with each open field fixed to the design's value. Its `optimize` block stays: the reference depends on it. */
export function designScenario(
  scenario: Block,
  fields: readonly { readonly key: string; readonly path: Path }[],
  design: Block,
): Block {
  const alone = withValueAt(scenario, ['sweep'], undefined);
  return fields.reduce((data, { key, path }) => withValueAt(data, path, design[key]), alone) as Block;
}
