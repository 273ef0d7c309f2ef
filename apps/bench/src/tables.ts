// Seeded CSV files of particular shapes. Each function gives the path of one.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type Data, NAMES, pick, type Random, seeded, WORDS } from './data.js';

const amount = (random: Random): string => (random(100_000) / 100).toFixed(2);
const times = <T>(length: number, make: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));

function table(
  data: Data,
  name: string,
  rows: number,
  header: string,
  row: (random: Random, index: number) => string,
): string {
  let index = -1;
  return data.lines(`${name}.csv`, rows, (random) => (++index === 0 ? header : row(random, index)));
}

/** Multiplying by an odd number gives each of 2^32 numbers a different name. */
const accountOf = (number: number): string =>
  `acct-${(Math.imul(number, 0x9e37_79b1) >>> 0).toString(16).padStart(8, '0')}`;

/** 10 million rows in no order. The first of them bring every key once. */
export function accounts(data: Data, keys: number): string {
  return table(data, `accounts-${keys}`, 1e7, 'account,amount', (random, index) =>
    [accountOf(index <= keys ? index - 1 : random(keys)), amount(random)].join(),
  );
}

/** 1.5 million rows of five doubles, as `String` writes them. */
export function doubles(data: Data): string {
  const double = (random: Random): number =>
    Math.log((1 + random(2 ** 30)) / (1 + random(2 ** 30)));
  return table(data, 'doubles', 1.5e6, 'city,a,b,c,d,e', (random) =>
    [pick(random, NAMES), ...times(5, () => double(random))].join(),
  );
}

/** 2 million taxi trips of one year, in the order of time. */
export function trips(data: Data): string {
  const header = 'pickup,dropoff,rider,origin,destination,distance,payment,tip,total';
  const timeAt = (seconds: number): string =>
    new Date(Date.UTC(2026, 0, 1, 0, 0, seconds)).toISOString();
  return table(data, 'trips', 2e6, header, (random, index) =>
    [
      timeAt(15 * index),
      timeAt(15 * index + random(3600)),
      accountOf(random(8000)),
      random(260),
      random(260),
      amount(random),
      random(4),
      amount(random),
      amount(random),
    ].join(),
  );
}

export function wide(data: Data): string {
  const header = [...times(99, (i) => `a${i}`), 'city', ...times(99, (i) => `b${i}`), 'amount'];
  return table(data, 'wide', 2e5, header.join(), (random) => {
    const numbers = (): number[] => times(99, () => random(10_000));
    return [...numbers(), pick(random, NAMES), ...numbers(), amount(random)].join();
  });
}

export function quoted(data: Data): string {
  return table(data, 'quoted', 3e6, '"id","name","city","amount","note"', (random, id) => {
    const fields = [
      id,
      pick(random, WORDS),
      pick(random, NAMES),
      amount(random),
      pick(random, WORDS),
    ];
    return `"${fields.join('","')}"`;
  });
}

export function chinese(data: Data): string {
  const text = (random: Random, length: number): string =>
    String.fromCharCode(...times(length, () => 0x4e00 + random(3000)));
  const spelling = seeded(5);
  const cities = times(20_000, () => text(spelling, 2 + spelling(5)));
  return table(data, 'chinese', 2e6, 'name,city,amount,note', (random) =>
    [text(random, 3), pick(random, cities), amount(random), text(random, 5 + random(15))].join(),
  );
}

export function longKeys(data: Data): string {
  const spelling = seeded(6);
  const urls = times(
    1e5,
    () => `https://www.example.org/${times(12, () => pick(spelling, WORDS)).join('/')}`,
  );
  return table(data, 'long-keys', 1.5e6, 'url,amount', (random) =>
    [pick(random, urls), amount(random)].join(),
  );
}

export function packedOrders(data: Data): string {
  return data.file('orders.csv.gz', () => [gzipSync(readFileSync(data.orders('plain')))]);
}

export function eventArray(data: Data): string {
  return data.file('events.json', () => [
    `[${readFileSync(data.events, 'utf8').trimEnd().replaceAll('\n', ',')}]`,
  ]);
}

/** Cuts a file into `count` parts of up to `length` lines, each after the first `headerLines` lines. */
function partsOf(
  path: () => string,
  count: number,
  length: number,
  headerLines: number,
): (part: number) => string {
  let lines: string[] | undefined;
  return (part) => {
    lines ??= readFileSync(path(), 'utf8').trimEnd().split('\n');
    const size = Math.min(length, Math.floor((lines.length - headerLines) / count));
    const start = headerLines + part * size;
    return `${[...lines.slice(0, headerLines), ...lines.slice(start, start + size)].join('\n')}\n`;
  };
}

export function days(data: Data): string[] {
  const partOf = partsOf(() => trips(data), 1000, 500, 1);
  return times(1000, (i) => data.file(`day-${i}.csv`, () => [partOf(i)]));
}

export function rotatedLogs(data: Data): string[] {
  const partOf = partsOf(() => data.skewedLog, 20, 100_000, 0);
  return times(20, (i) => data.file(`rotated-${i}.gz`, () => [gzipSync(partOf(i))]));
}
