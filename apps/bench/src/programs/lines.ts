// Whole programs that work line by line, each beside the same on `readline`.
// lines.js JOB SIDE FILE [OUTPUT] runs one, and prints its answer. Each loads only what it uses.
import { once } from 'node:events';
import { createReadStream, createWriteStream, statSync, type WriteStream } from 'node:fs';
import { createInterface, type Interface } from 'node:readline';
import type * as Collections from '@bytestring/bytes-core/collections';
import type * as Char8 from '@bytestring/char8';
import type * as Lines from '@bytestring/line-io';
import type * as Files from '@bytestring/line-io/node';
import type * as Numbers from '@bytestring/numeric-read';
import { digestOfSums } from './sums.js';

type Io = typeof Lines & typeof Files;
type Parsing = Io & typeof Collections & Omit<typeof Char8, keyof Io> & typeof Numbers;
type Program = (path: string, output: string) => Promise<unknown>;

const NEEDLE = '" 404 ';

const io = async (): Promise<Io> => {
  const [main, files] = await Promise.all([
    import('@bytestring/line-io'),
    import('@bytestring/line-io/node'),
  ]);
  return { ...main, ...files };
};
const parsing = async (): Promise<Parsing> => {
  const [lines, collections, char8, numbers] = await Promise.all([
    io(),
    import('@bytestring/bytes-core/collections'),
    import('@bytestring/char8'),
    import('@bytestring/numeric-read'),
  ]);
  return { ...char8, ...numbers, ...collections, ...lines };
};

const readline = (path: string): Interface =>
  createInterface({ input: createReadStream(path), crlfDelay: Infinity });
const eachLine = (path: string, onLine: (line: string) => void): Promise<unknown> =>
  once(readline(path).on('line', onLine), 'close');

async function writing(
  path: string,
  fill: (out: WriteStream) => Promise<unknown>,
): Promise<number> {
  const out = createWriteStream(path);
  await fill(out);
  await once(out.end(), 'close');
  return statSync(path).size;
}

interface Total {
  sum: number;
}

const newTotal = (): Total => ({ sum: 0 });
const digest = (totals: Iterable<Total>): string =>
  digestOfSums(Array.from(totals, ({ sum }) => sum));

function add(totals: Map<string, Total>, key: string, value: number): void {
  const total = totals.get(key);
  if (total) total.sum += value;
  else totals.set(key, { sum: value });
}

const durationOf = (json: string): number => (JSON.parse(json) as { ms: number }).ms;

const PROGRAMS: Record<string, Record<string, Program>> = {
  count: {
    async ours(path) {
      const { ByteMap, file, forEachLineSync, splitOnce } = await parsing();
      const counts = new ByteMap<number>();
      forEachLineSync(file(path), (line) => {
        const name = splitOnce(line, ';')?.[0];
        if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
      });
      return digestOfSums([...counts.values()]);
    },
    async readline(path) {
      const counts = new Map<string, number>();
      await eachLine(path, (line) => {
        const name = line.slice(0, line.indexOf(';'));
        counts.set(name, (counts.get(name) ?? 0) + 1);
      });
      return digestOfSums([...counts.values()]);
    },
  },
  sum: {
    async ours(path) {
      const { ByteMap, file, forEachLineSync, splitOnce, toDouble } = await parsing();
      const totals = new ByteMap<Total>();
      forEachLineSync(file(path), (line) => {
        const [name, value] = splitOnce(line, ';')!;
        totals.getOrInsertComputed(name, newTotal).sum += toDouble(value);
      });
      return digest(totals.values());
    },
    async readline(path) {
      const totals = new Map<string, Total>();
      await eachLine(path, (line) => {
        const cut = line.indexOf(';');
        add(totals, line.slice(0, cut), Number(line.slice(cut + 1)));
      });
      return digest(totals.values());
    },
  },
  log: {
    async ours(path) {
      const { ByteMap, file, forEachLineSync, readInt, split, words } = await parsing();
      const totals = new ByteMap<Total>();
      forEachLineSync(file(path), (line) => {
        const parts = split(line, '"');
        const size = readInt(words(parts[2]!)[1]!)?.value ?? 0;
        totals.getOrInsertComputed(words(parts[1]!)[1]!, newTotal).sum += size;
      });
      return digest(totals.values());
    },
    async readline(path) {
      const totals = new Map<string, Total>();
      await eachLine(path, (line) => {
        const match = /"\S+ (\S+) [^"]*" \d+ (\S+)/.exec(line)!;
        add(totals, match[1]!, Number(match[2]) || 0);
      });
      return digest(totals.values());
    },
  },
  grep: {
    async ours(path, output) {
      const [{ includes, utf8 }, { file, fileSink, forEachLineSync, WriterSync }] =
        await Promise.all([import('@bytestring/bytes-core'), io()]);
      const needle = utf8(NEEDLE);
      const out = new WriterSync(fileSink(output));
      forEachLineSync(file(path), (line) => {
        if (includes(line, needle)) out.writeLine(line);
      });
      out.close();
      return statSync(output).size;
    },
    readline: (path, output) =>
      writing(output, (out) =>
        eachLine(path, (line) => {
          if (line.includes(NEEDLE)) out.write(`${line}\n`);
        }),
      ),
  },
  json: {
    async ours(path) {
      const { file, forEachLineSync } = await io();
      let total = 0;
      forEachLineSync(file(path), (line) => (total += durationOf(line.toString())));
      return total;
    },
    async readline(path) {
      let total = 0;
      await eachLine(path, (line) => (total += durationOf(line)));
      return total;
    },
  },
  copy: {
    async ours(path, output) {
      const { file, fileSink, forEachLine, Writer } = await io();
      const out = new Writer(fileSink(output));
      await forEachLine(file(path), (line) => out.writeLine(line));
      await out.close();
      return statSync(output).size;
    },
    readline: (path, output) =>
      writing(output, async (out) => {
        for await (const line of readline(path))
          if (!out.write(`${line}\n`)) await once(out, 'drain');
      }),
  },
  await: {
    async ours(path) {
      const { file, Reader } = await io();
      const reader = new Reader(file(path));
      let count = 0;
      while (await reader.readLine()) count++;
      return count;
    },
    async readline(path) {
      let count = 0;
      for await (const line of readline(path)) if (line) count++;
      return count;
    },
  },
};

const [job, side, path, output] = process.argv.slice(2) as [string, string, string, string];
console.log(String(await PROGRAMS[job]![side]!(path, output)));
