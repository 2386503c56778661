import yargs, { type Argv } from 'yargs';
import { InputError } from '../input-error.js';
import { productVersion } from '../version.js';
import { EXIT } from './exit-codes.js';
import { FILE_FLAGS, JSON_FLAG, RUN_FLAGS, SCENARIO_FLAGS, textFlag } from './flags.js';
import type { checkedScenario } from './scenario-flags.js';
import { withSweepCommands } from './sweep-parser.js';

type Commands = typeof import('./commands.js');

/** Runs the command line, and returns its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  // A reader that has seen enough, such as `head`, is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  let exitCode: number = EXIT.done;
  // Loaded only now, so that --help answers at once.
  const run = async (command: (commands: Commands) => Promise<number>): Promise<void> => {
    exitCode = await command(await import('./commands.js'));
  };
  try {
    await parser(args, run).parseAsync();
    return exitCode;
  } catch (error) {
    return explain(error);
  }
}

/** Before the simulator and the report are loaded, so that a bad scenario is answered at once. */
const checked: typeof checkedScenario = async (flags) => (await import('./scenario-flags.js')).checkedScenario(flags);

function parser(
  args: readonly string[],
  run: (command: (commands: Commands) => Promise<number>) => Promise<void>,
): Argv {
  const file = (describe: string): { type: 'string'; demandOption: true; describe: string } => ({
    type: 'string',
    demandOption: true,
    describe,
  });
  const scenario = file('A YAML or JSON scenario');
  const method = { ...textFlag('How to search'), choices: ['ga', 'exhaustive', 'milp'], default: 'ga' };
  const resume = {
    type: 'boolean',
    describe: 'Go on from the checkpoint that a stopped search left in --out',
  } as const;
  const commands = yargs(args)
    .scriptName('eigenstrom')
    .locale('en')
    // The one text we use that yargs would take from its locale file, which the bundle lacks.
    .updateStrings({ 'Implications failed:': 'Missing dependent arguments:' })
    .parserConfiguration({ 'dot-notation': false, 'boolean-negation': false })
    .command(
      'init [example] [dir]',
      'Write a commented scenario.yaml, or list the examples and sites',
      (command) =>
        command
          .positional('example', { type: 'string' })
          .positional('dir', { type: 'string', default: '.' })
          .options(JSON_FLAG),
      (flags) => run((commands) => commands.runInit(flags)),
    )
    .command(
      'inspect <file>',
      'Say what is understood of a scenario, weather file or load file',
      (command) =>
        command
          .positional('file', file('A scenario, weather file or load file'))
          .options({ ...SCENARIO_FLAGS, ...FILE_FLAGS }),
      (flags) => run((commands) => commands.runInspect(flags)),
    )
    .command(
      'simulate <scenario>',
      'Evaluate one design',
      (command) =>
        command.positional('scenario', scenario).options({
          ...RUN_FLAGS,
          series: { type: 'boolean', describe: 'Also write series.csv, every step of the first year' },
        }),
      async (flags) => {
        const scenario = await checked(flags);
        await run((commands) => commands.runSimulate({ ...flags, scenario }));
      },
    )
    .command(
      'optimize <scenario>',
      'Search the open fields for the best designs',
      (command) =>
        command.positional('scenario', scenario).options({
          ...RUN_FLAGS,
          method,
          resume,
          'compare-milp': { type: 'boolean', describe: "Show the linear model's optimum beside the search's own" },
        }),
      async (flags) => {
        const scenario = await checked(flags);
        await run((commands) => commands.runOptimize({ ...flags, scenario }));
      },
    )
    .command(
      'tariff-impact <file>',
      'Show how self-consumption feeds back into the retail price',
      (command) => command.positional('file', file('A YAML or JSON tariff-impact file')).options(RUN_FLAGS),
      (flags) => run(async () => (await import('./national-commands.js')).runNational('tariff-impact', flags)),
    )
    .command(
      'stock <file>',
      'Compare heat and power for variants of a building stock',
      (command) => command.positional('file', file('A YAML or JSON building stock')).options(RUN_FLAGS),
      (flags) => run(async () => (await import('./national-commands.js')).runNational('stock', flags)),
    )
    .command(
      'report <result>',
      'Redraw report.html from a stored result.json',
      (command) =>
        command
          .positional('result', file('A result.json, or its folder'))
          .options({ out: textFlag("Folder for report.html [default: the result's]") }),
      (flags) => run((commands) => commands.runReport(flags)),
    );
  return withSweepCommands(commands, method, run)
    .demandCommand(1, 'Name a command, such as init, simulate, optimize or sweep')
    .recommendCommands()
    .strict()
    .version(productVersion())
    .alias('help', 'h')
    .wrap(100)
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      if (message === null && error) throw error;
      // A mistyped flag leaves its URL as an unknown argument, password and all.
      const cause = (message ?? '').replace(/(rediss?:\/\/).*@/gi, '$1');
      if (cause.startsWith('Not enough non-option'))
        throw new InputError(`Name the file to work on. See eigenstrom ${args[0]} --help.`);
      throw new InputError(`${cause.replace(/([^.?])$/, '$1.')} See eigenstrom --help.`);
    });
}

function explain(error: unknown): number {
  if (error instanceof InputError) {
    console.error(error.message);
    return EXIT.badInput;
  }
  console.error('Eigenstrom failed, and the fault is ours. Please report this, with the scenario:\n', error);
  return EXIT.ourFault;
}
