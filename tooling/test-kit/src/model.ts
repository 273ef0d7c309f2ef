// A reference implementation of each function on plain arrays, written for clarity rather than speed.
import { toHex } from '@bytestring/conformance';

type Bytes = number[];
type Test = (byte: number) => boolean;
type Mix = (a: number, b: number) => number;
type Step = (acc: number, byte: number) => [number, number];

/** The kinds of argument that the suite knows how to make. */
export type Kind =
  | 'bytes'
  | 'other'
  | 'needle'
  | 'list'
  | 'byte'
  | 'count'
  | 'size'
  | 'test'
  | 'mapper'
  | 'expand'
  | 'relation'
  | 'mix'
  | 'step';

export interface Law {
  readonly kinds: readonly Kind[];
  readonly model: (...args: never[]) => unknown;
}

const law = (kinds: string, model: Law['model']): Law => ({
  kinds: kinds.split(' ') as Kind[],
  model,
});

const bs = (bytes: Bytes): unknown => ({ hex: toHex(bytes) });
const not =
  (test: Test): Test =>
  (byte) =>
    !test(byte);
const splitAt = (a: Bytes, at: number): unknown[] =>
  [a.slice(0, Math.max(at, 0)), a.slice(Math.max(at, 0))].map(bs);
const orEnd = (a: Bytes, at: number): number => (at < 0 ? a.length : at);
const matchesAt = (a: Bytes, part: Bytes, at: number): boolean =>
  at >= 0 && at <= a.length && part.every((byte, i) => a[at + i] === byte);
const matchPositions = (a: Bytes, part: Bytes): number[] =>
  [...a.keys(), a.length].filter((at) => matchesAt(a, part, at));
const indicesWhere = (a: Bytes, test: Test): number[] => [...a.keys()].filter((i) => test(a[i]!));
const breakAtFirst = (a: Bytes, test: Test): unknown[] => splitAt(a, orEnd(a, a.findIndex(test)));
const breakAfterLast = (a: Bytes, test: Test): unknown[] => splitAt(a, a.findLastIndex(test) + 1);
const flipped =
  (mix: Mix): Mix =>
  (a, b) =>
    mix(b, a);
const zipped = (a: Bytes, b: Bytes, mix: Mix): Bytes =>
  a.slice(0, b.length).map((byte, i) => mix(byte, b[i]!));
const joined = (list: Bytes[], between: Bytes): Bytes =>
  list.flatMap((each, i) => (i ? [...between, ...each] : each));

function nonOverlappingMatches(a: Bytes, part: Bytes): number[] {
  let nextStart = 0;
  return matchPositions(a, part).filter(
    (at) => at >= nextStart && (nextStart = at + part.length) > 0,
  );
}

function pieces(a: Bytes, positions: number[], width: number): Bytes[] {
  if (a.length === 0) return [];
  return [-width, ...positions].map((at, i) => a.slice(at + width, positions[i]));
}

function scan(a: Bytes, mix: Mix, first: number): Bytes {
  let acc = first;
  return [first, ...a.map((byte) => (acc = mix(acc, byte)))];
}

const scan1 = (a: Bytes, mix: Mix): Bytes => (a.length ? scan(a.slice(1), mix, a[0]!) : []);

function accumulate(a: Bytes, step: Step, first: number): [number, Bytes] {
  let acc = first;
  const mapped = a.map((byte) => ([acc] = step(acc, byte))[1]);
  return [acc, mapped];
}

function runs(a: Bytes, belongs: (first: number, byte: number) => boolean): unknown {
  const all: Bytes[] = [];
  for (const byte of a) {
    const run = all.at(-1);
    if (run && belongs(run[0]!, byte)) run.push(byte);
    else all.push([byte]);
  }
  return all.map(bs);
}

function isValidUtf8(a: Bytes): boolean {
  return toHex(Buffer.from(Buffer.from(a).toString())) === toHex(a);
}

export const LAWS: Record<string, Law> = {
  length: law('bytes', (a: Bytes) => a.length),
  isEmpty: law('bytes', (a: Bytes) => a.length === 0),
  at: law('bytes count', (a: Bytes, i: number) => a.at(i)),
  head: law('bytes', (a: Bytes) => a[0]),
  last: law('bytes', (a: Bytes) => a.at(-1)),
  tail: law('bytes', (a: Bytes) => (a.length ? bs(a.slice(1)) : undefined)),
  init: law('bytes', (a: Bytes) => (a.length ? bs(a.slice(0, -1)) : undefined)),
  uncons: law('bytes', (a: Bytes) => (a.length ? [a[0], bs(a.slice(1))] : undefined)),
  unsnoc: law('bytes', (a: Bytes) => (a.length ? [bs(a.slice(0, -1)), a.at(-1)] : undefined)),

  singleton: law('byte', (byte: number) => bs([byte])),
  replicate: law('count byte', (n: number, byte: number) =>
    bs(Array<number>(Math.max(n, 0)).fill(byte)),
  ),
  copy: law('bytes', bs),
  cons: law('bytes byte', (a: Bytes, byte: number) => bs([byte, ...a])),
  snoc: law('bytes byte', (a: Bytes, byte: number) => bs([...a, byte])),
  append: law('bytes other', (a: Bytes, b: Bytes) => bs([...a, ...b])),
  concat: law('list', (list: Bytes[]) => bs(list.flat())),
  join: law('list needle', (list: Bytes[], between: Bytes) => bs(joined(list, between))),

  equals: law('bytes other', (a: Bytes, b: Bytes) => toHex(a) === toHex(b)),
  compare: law(
    'bytes other',
    (a: Bytes, b: Bytes) => Number(toHex(a) > toHex(b)) - Number(toHex(a) < toHex(b)),
  ),
  startsWith: law('bytes other', (a: Bytes, b: Bytes) => matchesAt(a, b, 0)),
  endsWith: law('bytes other', (a: Bytes, b: Bytes) => matchesAt(a, b, a.length - b.length)),
  stripPrefix: law('bytes other', (a: Bytes, b: Bytes) =>
    matchesAt(a, b, 0) ? bs(a.slice(b.length)) : undefined,
  ),
  stripSuffix: law('bytes other', (a: Bytes, b: Bytes) =>
    matchesAt(a, b, a.length - b.length) ? bs(a.slice(0, a.length - b.length)) : undefined,
  ),

  slice: law('bytes count count', (a: Bytes, start: number, end: number) =>
    bs(a.slice(start, end)),
  ),
  take: law('bytes count', (a: Bytes, n: number) => splitAt(a, n)[0]),
  drop: law('bytes count', (a: Bytes, n: number) => splitAt(a, n)[1]),
  takeEnd: law('bytes count', (a: Bytes, n: number) => splitAt(a, a.length - n)[1]),
  dropEnd: law('bytes count', (a: Bytes, n: number) => splitAt(a, a.length - n)[0]),
  splitAt: law('bytes count', splitAt),
  takeWhile: law('bytes test', (a: Bytes, test: Test) => breakAtFirst(a, not(test))[0]),
  dropWhile: law('bytes test', (a: Bytes, test: Test) => breakAtFirst(a, not(test))[1]),
  takeWhileEnd: law('bytes test', (a: Bytes, test: Test) => breakAfterLast(a, not(test))[1]),
  dropWhileEnd: law('bytes test', (a: Bytes, test: Test) => breakAfterLast(a, not(test))[0]),
  span: law('bytes test', (a: Bytes, test: Test) => breakAtFirst(a, not(test))),
  spanEnd: law('bytes test', (a: Bytes, test: Test) => breakAfterLast(a, not(test))),
  breakWhen: law('bytes test', breakAtFirst),
  breakEnd: law('bytes test', breakAfterLast),
  inits: law('needle', (a: Bytes) => [...a.keys(), a.length].map((n) => splitAt(a, n)[0])),
  tails: law('needle', (a: Bytes) => [...a.keys(), a.length].map((n) => splitAt(a, n)[1])),

  indexOf: law('bytes needle count', (a: Bytes, b: Bytes, from: number) =>
    Buffer.from(a).indexOf(Buffer.from(b), from),
  ),
  lastIndexOf: law(
    'bytes needle count',
    (a: Bytes, b: Bytes, from: number) =>
      matchPositions(a, b).findLast((at) => at <= (from < 0 ? from + a.length : from)) ?? -1,
  ),
  indexOfAny: law('bytes needle', (a: Bytes, set: Bytes) =>
    a.findIndex((byte) => set.includes(byte)),
  ),
  includes: law('bytes other', (a: Bytes, b: Bytes) => Buffer.from(a).includes(Buffer.from(b))),
  indices: law('bytes needle', nonOverlappingMatches),
  count: law('bytes needle', (a: Bytes, b: Bytes) => nonOverlappingMatches(a, b).length),
  breakOn: law('bytes needle', (a: Bytes, b: Bytes) =>
    splitAt(a, matchPositions(a, b)[0] ?? a.length),
  ),
  split: law('bytes byte', (a: Bytes, byte: number) =>
    pieces(a, matchPositions(a, [byte]), 1).map(bs),
  ),
  splitWith: law('bytes test', (a: Bytes, test: Test) =>
    pieces(a, indicesWhere(a, test), 1).map(bs),
  ),
  splitOn: law('bytes needle', (a: Bytes, b: Bytes) =>
    pieces(a, nonOverlappingMatches(a, b), b.length).map(bs),
  ),
  splitOnce: law('bytes needle', (a: Bytes, b: Bytes) =>
    matchPositions(a, b).length
      ? pieces(a, matchPositions(a, b).slice(0, 1), b.length).map(bs)
      : undefined,
  ),
  replace: law('bytes needle needle', (a: Bytes, b: Bytes, by: Bytes) =>
    bs(joined(pieces(a, matchPositions(a, b).slice(0, 1), b.length), by)),
  ),
  replaceAll: law('bytes needle needle', (a: Bytes, b: Bytes, by: Bytes) =>
    bs(joined(pieces(a, nonOverlappingMatches(a, b), b.length), by)),
  ),
  chunksOf: law('bytes size', (a: Bytes, n: number) =>
    [...a.keys()].filter((i) => i % n === 0).map((i) => bs(a.slice(i, i + n))),
  ),
  group: law('bytes', (a: Bytes) => runs(a, (x, y) => x === y)),
  groupBy: law('bytes relation', runs),

  find: law('bytes test', (a: Bytes, test: Test) => a.find(test)),
  findIndex: law('bytes test', (a: Bytes, test: Test) => a.findIndex(test)),
  findLastIndex: law('bytes test', (a: Bytes, test: Test) => a.findLastIndex(test)),
  findIndices: law('bytes test', indicesWhere),
  some: law('bytes test', (a: Bytes, test: Test) => a.some(test)),
  every: law('bytes test', (a: Bytes, test: Test) => a.every(test)),
  filter: law('bytes test', (a: Bytes, test: Test) => bs(a.filter(test))),
  partition: law('bytes test', (a: Bytes, test: Test) =>
    [a.filter(test), a.filter(not(test))].map(bs),
  ),
  isAscii: law('bytes', (a: Bytes) => a.every((byte) => byte < 0x80)),
  isValidUtf8: law('bytes', isValidUtf8),

  foldl: law('bytes mix byte', (a: Bytes, mix: Mix, first: number) => scan(a, mix, first).at(-1)),
  foldr: law('bytes mix byte', (a: Bytes, mix: Mix, first: number) =>
    a.reduceRight(flipped(mix), first),
  ),
  foldl1: law('bytes mix', (a: Bytes, mix: Mix) => scan1(a, mix).at(-1)),
  foldr1: law('bytes mix', (a: Bytes, mix: Mix) => scan1(a.toReversed(), flipped(mix)).at(-1)),
  maximum: law('bytes', (a: Bytes) => a.toSorted((x, y) => y - x)[0]),
  minimum: law('bytes', (a: Bytes) => a.toSorted((x, y) => x - y)[0]),

  map: law('bytes mapper', (a: Bytes, fn: (byte: number) => number) => bs(a.map(fn))),
  concatMap: law('bytes expand', (a: Bytes, fn: (byte: number) => Bytes) => bs(a.flatMap(fn))),
  reverse: law('bytes', (a: Bytes) => bs(a.toReversed())),
  sort: law('bytes', (a: Bytes) => bs(a.toSorted((x, y) => x - y))),
  intersperse: law('bytes byte', (a: Bytes, byte: number) =>
    bs(a.flatMap((each) => [byte, each]).slice(1)),
  ),
  transpose: law('list', (rows: Bytes[]) =>
    Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, i) =>
      bs(rows.flatMap((row) => row.slice(i, i + 1))),
    ),
  ),
  scanl: law('bytes mix byte', (a: Bytes, mix: Mix, first: number) => bs(scan(a, mix, first))),
  scanl1: law('bytes mix', (a: Bytes, mix: Mix) => bs(scan1(a, mix))),
  scanr: law('bytes mix byte', (a: Bytes, mix: Mix, first: number) =>
    bs(scan(a.toReversed(), flipped(mix), first).reverse()),
  ),
  scanr1: law('bytes mix', (a: Bytes, mix: Mix) =>
    bs(scan1(a.toReversed(), flipped(mix)).reverse()),
  ),
  mapAccumL: law('bytes step byte', (a: Bytes, step: Step, first: number) => {
    const [acc, mapped] = accumulate(a, step, first);
    return [acc, bs(mapped)];
  }),
  mapAccumR: law('bytes step byte', (a: Bytes, step: Step, first: number) => {
    const [acc, mapped] = accumulate(a.toReversed(), step, first);
    return [acc, bs(mapped.reverse())];
  }),
  zip: law('bytes other', (a: Bytes, b: Bytes) =>
    a.slice(0, b.length).map((byte, i) => [byte, b[i]]),
  ),
  zipWith: law('bytes other mix', zipped),
  packZipWith: law('bytes other mix', (a: Bytes, b: Bytes, mix: Mix) => bs(zipped(a, b, mix))),
};
