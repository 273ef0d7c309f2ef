// What the whole programs on records share: loading, adding up, and the peers.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type * as Files from '@bytestring/line-io/node';
import type * as Records from '@bytestring/records';
import { digestOfSums } from './sums.js';

/** By job, and then by side. */
export type Programs = Record<string, Record<string, (path: string) => Promise<unknown>>>;

export async function ours(): Promise<typeof Records & typeof Files> {
  const [records, files] = await Promise.all([
    import('@bytestring/records'),
    import('@bytestring/line-io/node'),
  ]);
  return { ...records, ...files };
}

const totals = new Map<string | number, { sum: number }>();
export const digest = (): string => digestOfSums(Array.from(totals.values(), ({ sum }) => sum));

export function add(key: string | number, value: number): void {
  const total = totals.get(key);
  if (total) total.sum += value;
  else totals.set(key, { sum: value });
}

export async function readline(path: string, onLine: (line: string) => void): Promise<void> {
  await once(
    createInterface({ input: createReadStream(path), crlfDelay: Infinity }).on('line', onLine),
    'close',
  );
}

export async function udsv(
  path: string,
  shape: 'stringArrs' | 'typedObjs',
  onRow: (row: never) => void,
): Promise<void> {
  const { inferSchema, initParser } = await import('udsv');
  let parser;
  for await (const chunk of createReadStream(path, 'utf8') as AsyncIterable<string>) {
    if (!parser) {
      const schema = inferSchema(chunk);
      // It would take the dates for `Date`s, which we are not asked to make.
      for (const column of schema.cols)
        if (column.name === 'date') Object.assign(column, { type: 's' });
      parser = initParser(schema);
    }
    parser.chunk(chunk, parser[shape] as never, (row: unknown) => onRow(row as never));
  }
  parser?.end();
}

/** Runs the program that the arguments JOB SIDE FILE name, and prints its answer. */
export async function runProgram(programs: Programs): Promise<void> {
  const [job, side, path] = process.argv.slice(2) as [string, string, string];
  console.log(String(await programs[job]![side]!(path)));
}
