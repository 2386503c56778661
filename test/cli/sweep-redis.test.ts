import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveSweeps } from '../../src/study/sweep/serve.js';
import { sweep } from '../../src/study/sweep/sweep.js';
import { fileOf, folder } from '../series/scratch.js';
import { dieselScenario, eigenstrom, FUEL, killChildren, loadFile, start } from '../study/sweep/fixtures.js';

const PASSWORD = 'open-sesame';
const load = loadFile('mill.csv', 1);
const set = { 'components.diesel.kw': { oneOf: [1, 2, 3] } };
const scenario = fileOf(JSON.stringify(dieselScenario(load, { sweep: { [FUEL]: [1, 2, 3, 4] } })), 'scenario.json');

afterAll(killChildren);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

test('an unreachable Redis is a clear error, without the password', async () => {
  const port = await freePort();
  const redis = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const message = `--redis: cannot reach Redis at redis://127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}. Check the address, and that redis-server runs there.`;
  await expect(sweep(scenario, { redis })).rejects.toMatchObject({ name: 'InputError', message });
  await expect(serveSweeps(redis)).rejects.toMatchObject({ name: 'InputError', message });
});

const skipped = spawnSync('redis-server', ['--version']).status !== 0 && !process.env.EIGENSTROM_REQUIRE_REDIS;
if (skipped) process.stderr.write('The tests of sweep --redis are skipped: redis-server is not installed.\n');

describe.skipIf(skipped)('with a real Redis', () => {
  let url, local;
  const workerFolder = join(folder, 'worker');
  const startWorker = () =>
    eigenstrom(['worker', '--redis', url, '--threads', '1', '--lease-seconds', '2'], {
      cwd: workerFolder,
      env: { ...process.env, TMPDIR: workerFolder },
    });
  const startSweep = (out) =>
    eigenstrom([
      'sweep',
      scenario,
      '--redis',
      url,
      '--json',
      '--out',
      join(folder, out),
      '--set',
      'components.diesel.kw={oneOf: [1, 2, 3]}',
    ]);

  beforeAll(async () => {
    mkdirSync(workerFolder);
    const port = await freePort();
    const flags = [
      '--bind',
      '127.0.0.1',
      '--port',
      `${port}`,
      '--dir',
      folder,
      '--save',
      '',
      '--requirepass',
      PASSWORD,
    ];
    await start('redis-server', flags).says(/Ready to accept/);
    url = `redis://:${PASSWORD}@127.0.0.1:${port}/2`;
    local = await sweep(scenario, { set, threads: 1 });
    expect(local.cases[1].best.metrics.annuity).toBeCloseTo(2 * 8760 * 0.33, 2);
  });

  test('a wrong password is named as the cause, and not repeated', async () => {
    const error = await sweep(scenario, { redis: url.replace(PASSWORD, 'guess') }).catch((error) => error);
    expect(error.message).toMatch(/WRONGPASS.*Give the right password/);
    expect(error.message).not.toContain('guess');
  });

  test('two workers give the local numbers, also when one is killed in mid-case and the sweep is restarted', async () => {
    const [first, doomed] = [startSweep('queued'), startWorker()];
    await doomed.says(/Started case/);
    const { stderr: lastWords } = await doomed.kill();
    expect(lastWords).not.toMatch(/Ended case/);

    // From here on, only Redis has the file.
    renameSync(load, `${load}.away`);
    const workers = [startWorker(), startWorker()];
    await first.says(/\[1\/4\]/);
    await first.kill();
    expect(readdirSync(join(folder, 'queued'))).toEqual(['cases']);
    renameSync(`${load}.away`, load);

    const second = await startSweep('queued').ended;
    expect(second.code).toBe(0);
    expect(second.stderr).toMatch(/stored earlier/);
    expect(JSON.parse(second.stdout)).toEqual(local);

    await Promise.all(workers.map((worker) => worker.says(/Serving/)));
    expect(await sweep(scenario, { set, redis: url })).toEqual(local);

    const stopped = await Promise.all(workers.map((worker) => worker.kill('SIGTERM')));
    expect(stopped.map(({ code }) => code)).toEqual([0, 0]);
    const logs = stopped.map(({ stderr }) => stderr).join('');
    expect(logs).toContain(`Ended case ${/Started case (\w+)/.exec(lastWords)[1]}: feasible`);
    const report = readFileSync(join(folder, 'queued', 'report.html'), 'utf8');
    expect([logs, first.stderr, second.stderr, second.stdout, report].join().includes(PASSWORD)).toBe(false);
  });
});
