// The commands around sweeps, and their flags.
import type { Argv, Options } from 'yargs';
import { InputError } from '../input-error.js';
import { JSON_FLAG, RUN_FLAGS, textFlag } from './flags.js';

type Commands = typeof import('./sweep-commands.js');

const SCENARIO = { type: 'string', demandOption: true, describe: 'A YAML or JSON scenario' } as const;

/** A flag whose text must match a pattern. Its value is the numbers that the pattern captures. */
function numbersFlag(
  name: string,
  pattern: RegExp,
  expected: string,
  describe: string,
): Options & { coerce: (value: string | string[]) => number[] } {
  const flag = textFlag(describe);
  const coerce = (value: string | string[]): number[] => {
    const text = flag.coerce(value);
    const numbers = pattern.exec(text.trim())?.slice(1).map(Number);
    if (!numbers) throw new InputError(`--${name} is "${text}", but must be ${expected}.`);
    return numbers;
  };
  return { ...flag, coerce };
}

/** `method` is the flag of `optimize`; `run` takes a command's exit code. */
export function withSweepCommands(
  parser: Argv,
  method: ReturnType<typeof textFlag>,
  run: (command: () => Promise<number>) => Promise<void>,
): Argv {
  const load = (command: (commands: Commands) => Promise<number>): Promise<void> =>
    run(async () => command(await import('./sweep-commands.js')));
  return parser
    .command(
      'sweep <scenario>',
      "Optimise every combination of the scenario's sweep block",
      (command) =>
        command.positional('scenario', SCENARIO).options({
          ...RUN_FLAGS,
          method,
          shard: numbersFlag(
            'shard',
            /^(\d+)\/(\d+)$/,
            'i/n, such as 2/8',
            'Run only part i of n, as i/n; merge joins the parts',
          ),
          redis: textFlag('Queue the cases for workers at this URL, such as redis://host:6379'),
        }),
      (flags) => load((commands) => commands.runSweep(flags)),
    )
    .command(
      'worker',
      'Run the cases that sweep --redis queues',
      (command) =>
        command.options({
          redis: { ...textFlag('The URL of the Redis server'), demandOption: true },
          threads: { ...RUN_FLAGS.threads, describe: 'Cases to run at a time [default: the cores, up to 8]' },
          'lease-seconds': numbersFlag(
            'lease-seconds',
            /^(\d+)$/,
            'a whole number',
            'After this silence, its cases go to another worker [default: 30]',
          ),
        }),
      (flags) => load((commands) => commands.runWorker(flags)),
    )
    .command(
      'merge <shards..>',
      'Join the shards of a sweep into one result',
      (command) =>
        command
          .positional('shards', {
            type: 'string',
            array: true,
            demandOption: true,
            describe: 'The --out folders of the shards',
          })
          .options({ out: RUN_FLAGS.out, ...JSON_FLAG }),
      (flags) => load((commands) => commands.runMerge(flags)),
    )
    .command(
      'sensitivity <scenario>',
      'Vary each input of the sensitivity block alone, for one design',
      (command) =>
        command.positional('scenario', SCENARIO).options({
          ...RUN_FLAGS,
          method,
          from: textFlag('Take the design from this result.json of optimize [default: search the best]'),
          pick: {
            ...numbersFlag(
              'pick',
              /^(\d+)$/,
              'a whole number',
              "The design's number on that result's front [default: the best]",
            ),
            implies: 'from',
          },
          metric: {
            type: 'string',
            array: true,
            nargs: 1,
            describe: 'A metric to chart (repeatable) [default: the objectives]',
          },
        }),
      (flags) => load((commands) => commands.runSensitivity(flags)),
    );
}
