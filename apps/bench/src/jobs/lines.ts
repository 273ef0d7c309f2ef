// Each contender reads a file from the page cache and adds up the lengths of its lines.
import { forEachLine, forEachLineSync, lines, textLines } from '@bytestring/line-io';
import { file } from '@bytestring/line-io/node';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface, type Interface } from 'node:readline';
import split2 from 'split2';
import { type InProcess, type Job, versus } from '../job.js';

const LineByLine = createRequire(import.meta.url)('n-readlines') as new (
  path: string,
  options: object,
) => { next(): Buffer | false | null };

/** Latin-1 is the fastest way to read with `readline`, and makes its lengths those of the bytes. */
function readline(path: string, encoding: BufferEncoding = 'latin1'): Interface {
  return createInterface({ input: createReadStream(path, { encoding }), crlfDelay: Infinity });
}

/** Work that adds up the lengths of the short rows. */
function summing(sum: (path: string) => Promise<number> | number): InProcess {
  return (data) => {
    const path = data.rows;
    return () => sum(path);
  };
}

async function sumIterated(items: AsyncIterable<{ length: number }>): Promise<number> {
  let total = 0;
  for await (const line of items) total += line.length;
  return total;
}

const events = summing(async (path) => {
  let total = 0;
  await once(
    readline(path).on('line', (line) => (total += line.length)),
    'close',
  );
  return total;
});
const viaSplit2 = summing(async (path) => {
  let total = 0;
  // It always decodes UTF-8.
  await once(
    createReadStream(path)
      .pipe(split2())
      .on('data', (line: string) => (total += line.length + Number(line.includes('é')))),
    'end',
  );
  return total;
});
const viaNReadlines = summing((path) => {
  let total = 0;
  const reader = new LineByLine(path, { readChunk: 65_536 });
  for (let line; (line = reader.next());) total += line.length;
  return total;
});

export const jobs: Job[] = [
  {
    id: 'lines/sync',
    title: '`forEachLineSync`',
    ours: summing((path) => {
      let total = 0;
      forEachLineSync(file(path), (line) => (total += line.length));
      return total;
    }),
    against: [
      versus('`readline` events', undefined, events),
      versus("Haskell's lazy `lines`", undefined, { haskell: (data) => ['lines', data.rows] }),
      versus('n-readlines', undefined, viaNReadlines),
    ],
  },
  {
    id: 'lines/async',
    title: '`forEachLine`',
    ours: summing(async (path) => {
      let total = 0;
      await forEachLine(file(path), (line) => (total += line.length));
      return total;
    }),
    against: [
      versus('`readline` events', undefined, events),
      versus('split2', undefined, viaSplit2),
    ],
  },
  {
    id: 'lines/iterate',
    title: '`for await` over `lines`',
    ours: summing((path) => sumIterated(lines(file(path)))),
    against: [
      versus(
        'the same over `readline`',
        undefined,
        summing((path) => sumIterated(readline(path))),
      ),
    ],
  },
  {
    id: 'lines/text',
    title: '`for await` over `textLines`',
    ours: summing((path) => sumIterated(textLines(file(path)))),
    against: [
      versus(
        'the same over `readline`',
        undefined,
        summing((path) => sumIterated(readline(path, 'utf8'))),
      ),
    ],
  },
];
