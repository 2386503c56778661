// Joins the command line and the threads' entry points into a few files each. Node takes longer to find and link
// hundreds of small modules than to run them, and every thread pays that again.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { build } from 'esbuild';

const FOLDER = 'dist/bundle';

const ENTRY_POINTS = {
  cli: 'dist/cli/main.js',
  'pool-thread': 'dist/study/worker.js',
  'solver-thread': 'dist/study/milp/worker.js',
  'case-thread': 'dist/study/sweep/run-case.js',
};

/** These find files of their own, or are large and seldom needed. */
const LEFT_OUT = ['piscina', 'highs', 'bullmq', 'ioredis', '@photostructure/tz-lookup', 'ml-matrix', 'yauzl'];

/** Packages in CommonJS expect these. */
const COMMONJS_GLOBALS = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url), __filename = import.meta.url;`;

/** Our modules find data from their own place, so each keeps the address that it has in dist. */
const keepModuleUrls = {
  name: 'keep-module-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
      const place = relative('dist', path).replaceAll(sep, posix.sep);
      if (place.startsWith('..')) return undefined;
      const url = `new URL('../${place}', import.meta.url).href`;
      return { contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', url) };
    });
  },
};

/**
 * Yargs lays out the help on every start, and a third of that start goes into tables of emoji and wide scripts.
 * Our help is plain ASCII, one column to a character.
 */
const measureHelpByLength = {
  name: 'measure-help-by-length',
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, ({ path, importer }) =>
      /node_modules[\\/](yargs|cliui|wrap-ansi)[\\/]/.test(importer) ? { path, namespace: 'by-length' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'by-length' }, () => ({
      contents: "export default (text) => text.replaceAll('\\n', '').length;",
    }));
  },
};

function licenceOf(packageFolder) {
  const { name, version } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  const files = readdirSync(packageFolder);
  const file = files.find((file) => /^licen[cs]e/i.test(file));
  if (file) return `# ${name} ${version}\n\n${readFileSync(join(packageFolder, file), 'utf8').trim()}\n`;
  const section = /^licen[cs]e.*\n[-=]+\n([^]+)/im.exec(readFileSync(join(packageFolder, 'README.md'), 'utf8'));
  if (!section) throw new Error(`${name} would be bundled, but its licence was not found.`);
  return `# ${name} ${version}\n\n${section[1].trim()}\n`;
}

export async function buildBundle() {
  rmSync(FOLDER, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: ENTRY_POINTS,
    outdir: FOLDER,
    bundle: true,
    // Keeps what is imported late apart, and each class, such as InputError, single.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    // Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    lineLimit: 120,
    external: LEFT_OUT,
    banner: { js: COMMONJS_GLOBALS },
    plugins: [keepModuleUrls, measureHelpByLength],
    metafile: true,
    logLevel: 'warning',
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const licences = new Set([...new Set(packages)].map(licenceOf));
  writeFileSync(join(FOLDER, 'LICENSES.txt'), [...licences].sort().join('\n'));
}
