// The checkpoint of a search: a header line, then a line of JSON for each batch of simulated designs.
// A search is deterministic, so running it again on these answers leads to where it stopped.
import { createHash } from 'node:crypto';
import { mkdir, open, readFile, rm, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileFault } from '../../file-fault.js';
import { genomeKey, type Genome } from '../../ga/space.js';
import { InputError } from '../../input-error.js';
import { productVersion } from '../../version.js';
import type { Fidelity } from '../evaluator.js';
import type { Score, Scored } from './archive.js';

const CHECKPOINT_VERSION = 1;

interface Header {
  readonly version: number;
  readonly productVersion: string;
  /** A checksum of the scenario, its files and the method. */
  readonly search: string;
}

/** Of an exhaustive search's batch, the designs that are reported. */
interface Batch {
  readonly kept: Scored[];
  readonly sample: Scored[];
}

type Line = { readonly fidelity: Fidelity; readonly designs: Scored[] } | ({ readonly batch: string } & Batch);

export class Journal {
  private readonly known = new Map<string, Scored>();
  private readonly batches = new Map<string, Batch>();
  private file: FileHandle | undefined;

  /** Without a path it keeps nothing. `onRecalled` hears of designs that need no simulation. */
  constructor(
    private readonly path: string | undefined,
    private readonly onRecalled: (count: number) => void,
  ) {}

  /** `search` is whatever the answers depend on. */
  async open(search: object, resume: boolean): Promise<void> {
    const { path } = this;
    if (path === undefined) return;
    const header: Header = {
      version: CHECKPOINT_VERSION,
      productVersion: productVersion(),
      search: createHash('sha256').update(JSON.stringify(search)).digest('hex'),
    };
    const keptBytes = resume ? await this.recall(path, header) : 0;
    try {
      await mkdir(dirname(path), { recursive: true });
      this.file = await open(path, 'a');
      await this.file.truncate(keptBytes);
    } catch (error) {
      throw fileFault(path, error);
    }
    if (keptBytes === 0) await this.write(header);
  }

  async designs(genomes: readonly Genome[], fidelity: Fidelity, score: Score): Promise<Scored[]> {
    const recalled = genomes.map((genome) => this.known.get(`${fidelity} ${genomeKey(genome)}`));
    const unknown = genomes.filter((_, index) => !recalled[index]);
    this.onRecalled(genomes.length - unknown.length);
    const designs = await score(unknown, fidelity);
    if (designs.length > 0) await this.write({ fidelity, designs });
    let next = 0;
    return recalled.map((design) => design ?? designs[next++]);
  }

  async batch(start: number, size: number, compute: () => Promise<Batch>): Promise<Batch> {
    const batch = `${start}+${size}`;
    const recalled = this.batches.get(batch);
    if (recalled) this.onRecalled(size);
    const found = recalled ?? (await compute());
    if (!recalled) await this.write({ batch, ...found });
    return found;
  }

  /** A finished search needs no checkpoint. */
  async close(finished: boolean): Promise<void> {
    await this.file?.close();
    if (finished && this.file && this.path !== undefined) await rm(this.path, { force: true });
  }

  private async write(line: Header | Line): Promise<void> {
    await this.file?.appendFile(`${JSON.stringify(line)}\n`).catch((error: unknown) => {
      throw fileFault(this.path ?? '', error);
    });
  }

  /** Returns how many bytes hold whole lines. A kill may have cut the last one short. */
  private async recall(path: string, header: Header): Promise<number> {
    const bytes = await readFile(path).catch(() => Buffer.alloc(0));
    let [start, sameProduct] = [0, true];
    for (let end = bytes.indexOf('\n'); end >= 0; start = end + 1, end = bytes.indexOf('\n', start)) {
      try {
        const line: unknown = JSON.parse(bytes.toString('utf8', start, end));
        if (start === 0) sameProduct = isSameProduct(line as Header, header, path);
        else this.learn(line as Line, sameProduct);
      } catch (error) {
        if (error instanceof InputError) throw error;
        throw new InputError(`${path}: this checkpoint is damaged. Run again without --resume.`);
      }
    }
    return sameProduct ? start : 0;
  }

  /** Another version's figures may guide the search, but whatever is reported is simulated anew. */
  private learn(line: Line, sameProduct: boolean): void {
    if ('batch' in line) {
      if (sameProduct) this.batches.set(line.batch, { kept: line.kept.map(revived), sample: line.sample.map(revived) });
    } else if (sameProduct || line.fidelity === 'estimate') {
      for (const design of line.designs)
        this.known.set(`${line.fidelity} ${genomeKey(design.genome)}`, revived(design));
    }
  }
}

function isSameProduct(stored: Header, now: Header, path: string): boolean {
  if (stored.version > CHECKPOINT_VERSION)
    throw new InputError(
      `${path}: a newer Eigenstrom wrote this checkpoint. Install that, or run again without --resume.`,
    );
  if (stored.search !== now.search) {
    throw new InputError(
      `${path}: this checkpoint is of another scenario, other files or another method. Restore those, or run again without --resume.`,
    );
  }
  return stored.productVersion === now.productVersion;
}

/** JSON writes an objective that ranks last, Infinity, as null. */
function revived(design: Scored): Scored {
  const objectives = (design.fitness.objectives as readonly (number | null)[]).map((value) => value ?? Infinity);
  return { ...design, fitness: { ...design.fitness, objectives } };
}
