// What a command says and writes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { resultJson } from '../report/result-file.js';
import { writeResult } from '../report/write.js';

export interface OutputFlags {
  out: string;
  json?: boolean;
}

/** Names come from files, and must not steer the terminal. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '?');

export const tell = (line: string): void => console.error(printable(line));

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) tell(`Warning: ${warning}`);
}

export function print(value: object, summary: () => string, json: boolean | undefined): void {
  process.stdout.write(json ? resultJson(value) : `${printable(summary())}\n`);
}

export async function deliver<Result extends Parameters<typeof writeResult>[0]>(
  result: Result,
  summaryOf: (result: Result) => string,
  { out, json }: OutputFlags,
  warnings: readonly string[],
): Promise<void> {
  await writeResult(result, out);
  warn(warnings);
  const where = `Report: ${join(out, 'report.html')}\nTables and result.json are beside it.`;
  print(result, () => `${summaryOf(result)}\n\n${where}`, json);
}

/** A run's folder stands for the result in it. */
export const resultFileAt = (path: string): string =>
  existsSync(join(path, 'result.json')) ? join(path, 'result.json') : path;
