// Each contender reads a file from the page cache and adds up the lengths of its lines.
import { forEachLine, forEachLineSync, lines, textLines } from '@bytestring/line-io';
import { file } from '@bytestring/line-io/node';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface, type Interface } from 'node:readline';
import split2 from 'split2';
import { type InProcess, type Job, versus } from '../job.js';

type Input = 'rows' | 'log';
const LineByLine = createRequire(import.meta.url)('n-readlines') as new (
  path: string,
  options: object,
) => { next(): Buffer | false | null };

/** Latin-1 is the fastest way to read with `readline`, and makes its lengths those of the bytes. */
function readline(path: string, encoding: BufferEncoding = 'latin1'): Interface {
  return createInterface({ input: createReadStream(path, { encoding }), crlfDelay: Infinity });
}

/** Work that adds up the lengths of the lines in `input`. */
function summing(input: Input, sum: (path: string) => Promise<number> | number): InProcess {
  return (data) => {
    const path = data[input];
    return () => sum(path);
  };
}

async function sumIterated(items: AsyncIterable<{ length: number }>): Promise<number> {
  let total = 0;
  for await (const line of items) total += line.length;
  return total;
}

function jobsFor(input: Input, label: string): Job[] {
  const events = summing(input, async (path) => {
    let total = 0;
    await once(
      readline(path).on('line', (line) => (total += line.length)),
      'close',
    );
    return total;
  });
  const viaSplit2 = summing(input, async (path) => {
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
  const viaNReadlines = summing(input, (path) => {
    let total = 0;
    const reader = new LineByLine(path, { readChunk: 65_536 });
    for (let line; (line = reader.next());) total += line.length;
    return total;
  });

  return [
    {
      id: `lines/sync-${input}`,
      title: `\`forEachLineSync\`, ${label}`,
      ours: summing(input, (path) => {
        let total = 0;
        forEachLineSync(file(path), (line) => (total += line.length));
        return total;
      }),
      against: [
        versus('`readline` events', 8, events),
        versus("Haskell's lazy `lines`", 1, { haskell: (data) => ['lines', data[input]] }),
        versus('n-readlines', 1, viaNReadlines),
      ],
    },
    {
      id: `lines/async-${input}`,
      title: `\`forEachLine\`, ${label}`,
      ours: summing(input, async (path) => {
        let total = 0;
        await forEachLine(file(path), (line) => (total += line.length));
        return total;
      }),
      against: [versus('`readline` events', 6, events), versus('split2', 1, viaSplit2)],
    },
    {
      id: `lines/iterate-${input}`,
      title: `\`for await\` over \`lines\`, ${label}`,
      ours: summing(input, (path) => sumIterated(lines(file(path)))),
      against: [
        versus(
          'the same over `readline`',
          2.5,
          summing(input, (path) => sumIterated(readline(path))),
        ),
      ],
    },
    {
      id: `lines/text-${input}`,
      title: `\`for await\` over \`textLines\`, ${label}`,
      ours: summing(input, (path) => sumIterated(textLines(file(path)))),
      against: [
        versus(
          'the same over `readline`',
          1.5,
          summing(input, (path) => sumIterated(readline(path, 'utf8'))),
        ),
      ],
    },
  ];
}

export const jobs: Job[] = [...jobsFor('rows', 'short rows'), ...jobsFor('log', 'log lines')];
