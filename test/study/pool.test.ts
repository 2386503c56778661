import { expect, test, vi } from 'vitest';
import { loadScenario } from '../../src/scenario/scenario.js';
import { Pool } from '../../src/study/pool.js';
import { Study } from '../../src/study/study.js';

test('another thread takes its share of a batch, and gives the same answers in the same order', async () => {
  const { evaluator } = await Study.of(await loadScenario('examples/minimal.yaml', { set: { stepMinutes: 30 } }));
  const genomes = Array.from({ length: 24 }, (_, at) => [at % 8, at % 5, at % 2]);
  const alone = await (await Pool.open(evaluator, 1)).run(genomes, 'full', () => undefined);
  const pool = await Pool.open(evaluator, 2);
  const here = vi.spyOn(evaluator, 'evaluate');
  try {
    // Until the other thread has started, this one does all.
    do {
      here.mockClear();
      let finished = 0;
      expect(await pool.run(genomes, 'full', (count) => (finished += count))).toEqual(alone);
      expect(finished).toBe(24);
    } while (here.mock.calls.length === 24);
  } finally {
    await pool.close();
  }
});
