// Runs the conformance vectors and other test cases against the built packages. It uses nothing
// runtime-specific.
import * as Bd from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import { type RuntimeInfo, runtimeInfo } from '@bytestring/bytes-core/runtime';
import * as L from '@bytestring/bytes-lazy';
import * as C from '@bytestring/char8';
import * as LC from '@bytestring/char8/lazy';
import {
  type Api,
  failures,
  type Make,
  parseVectors,
  type Vector,
} from '@bytestring/conformance/runner';
import * as IO from '@bytestring/line-io';
import * as N from '@bytestring/numeric-read';
import * as LN from '@bytestring/numeric-read/lazy';
import * as P from '@bytestring/prelude';
import * as R from '@bytestring/records';
import * as Csv from '@bytestring/records/csv';
import * as T from '@bytestring/text-convert';
import { charset } from '@bytestring/text-convert/charsets';

/** A name, a function to run, and the expected result. Results are compared as JSON. */
export type Case = readonly [name: string, work: () => unknown, want: unknown];

export interface Outcome {
  readonly passed: number;
  readonly failed: readonly string[];
  /** The paths that were in use once every case had run. */
  readonly runtime: RuntimeInfo;
  /** In a page, how many violations of its content security policy were reported. */
  readonly violations?: number;
}

const strict: Make = B.from;
const lazy: Make = (bytes) => L.fromChunks(B.chunksOf(B.from(bytes), 3));

const proxyApi = (write: (name: string, args: unknown[]) => B.ByteString): object =>
  new Proxy(
    {},
    {
      get:
        (_, name: string) =>
        (...args: unknown[]) =>
          write(name, args),
    },
  );

async function vectorCases(read: (name: string) => Promise<string>): Promise<Case[]> {
  const load = async (name: string): Promise<Vector[]> => parseVectors(await read(`${name}.jsonl`));
  const [core, char8, numeric, builder] = [
    await load('core'),
    await load('char8'),
    await load('numeric'),
    await load('builder'),
  ];
  const runs: [string, Vector[], object, Make][] = [
    ['bytes-core', core, B, strict],
    ['bytes-lazy', core.filter(({ fn }) => fn !== 'sort'), L, lazy],
    ['char8', char8, C, strict],
    ['char8/lazy', char8, LC, lazy],
    ['numeric-read', numeric, N, strict],
    ['numeric-read/lazy', numeric, LN, lazy],
    [
      'Builder',
      builder,
      proxyApi((name, args) =>
        Bd.toByteString((Bd as unknown as Api)[name]!(...args) as Bd.Builder),
      ),
      strict,
    ],
    [
      'ByteWriter',
      builder,
      proxyApi((name, args) =>
        ((new Bd.ByteWriter() as unknown as Api)[name]!(...args) as Bd.ByteWriter).toByteString(),
      ),
      strict,
    ],
  ];
  return runs.map(([name, vectors, api, make]) => [
    `the vectors on ${name}`,
    () => failures(vectors, api as Api, make),
    [],
  ]);
}

/**
 * Reads lines from a web stream of Latin-1 `text`, which is split into chunks at each `¦`. Returns the
 * lines, followed by the code of any error.
 */
async function linesOf(text: string, options?: IO.TextLineOptions): Promise<string[]> {
  const stream = L.toReadableStream(L.fromChunks(text.split('¦').map((piece) => B.latin1(piece))));
  const seen = [];
  try {
    for await (const line of IO.textLines(stream, options)) seen.push(line);
  } catch (error) {
    seen.push((error as B.ByteStringError).code);
  }
  return seen;
}

const LINE_CASES: [input: string, want: string[], options?: IO.TextLineOptions][] = [
  [`x${'\r\n'.repeat(40_000)}`, ['x', ...Array<string>(39_999).fill('')]],
  ['a\r¦\nb\n', ['a', 'b']],
  ['a\r\r\n', ['a\r']],
  ['a\rb', ['a\rb']],
  ['abc\r', ['abc\r']],
  ['', []],
  ['\n', ['']],
  ['foo\n\nbar\n', ['foo', '', 'bar']],
  ['a\xe2\x80\xa8b\n', ['a\u2028b']],
  ['a\nb', ['a', 'b'], { maxLineLength: 2 }],
  ['a\nlong', ['a', 'LINE_TOO_LONG'], { maxLineLength: 2 }],
  ['\xe2\x82¦\xac', ['€']],
  ['a\xe2\x82', ['INVALID_ENCODING']],
  ['a\xe2\x82', ['a\ufffd'], { onError: 'replace' }],
  [`\xff¦\xfe${'a\0'.repeat(99)}\r\0\xe9\0`, ['a'.repeat(99), 'é'], { newline: 'any' }],
];

/** The inputs are long enough to use the kernels and the runtime's native conversions. */
function bulkCases(): Case[] {
  const text = '\ufeffZürich;-12.5 €😻\n'.repeat(5000);
  const bytes = B.utf8(text);
  const scanner = new N.Scanner(B.ascii('-12.5 7 '.repeat(5000)));
  const sum = (): number =>
    scanner.done
      ? 0
      : Array.from({ length: 10_000 }, () => scanner.skipSpace().double()).reduce((a, b) => a + b);
  const encodings = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', charset('gb18030')];
  return [
    [
      'scans',
      () => [
        B.count(bytes, 10),
        B.count(bytes, B.utf8('€😻')),
        B.indexOf(bytes, 10, 90_000) >= 90_000,
        B.indexOfAny(bytes, B.hex('0001')),
      ],
      [5000, 5000, true, -1],
    ],
    [
      'validation',
      () => [
        B.isValidUtf8(bytes),
        B.isValidUtf8(B.dropEnd(bytes, 2)),
        B.isAscii(bytes),
        B.compare(bytes, B.copy(bytes)),
      ],
      [true, false, false, 0],
    ],
    ['Scanner', sum, -27_500],
    [
      'encodings',
      () =>
        [text, text.slice(0, 9)].flatMap((each) =>
          encodings.map((name) => T.decode(T.encode(each, name), name) === each),
        ),
      Array(10).fill(true),
    ],
    ['windows-1252', () => T.decode(B.hex('80929f'), 'windows-1252'), '€’Ÿ'],
    [
      'hex and base64',
      () =>
        [bytes, bytes.slice(1, 9)].flatMap((each) =>
          [
            T.decodeHex(T.encodeHex(each)),
            T.decodeBase64(T.encodeBase64(each)),
            T.decodeBase64Url(T.encodeBase64Url(each)),
          ].map((back) => back.equals(each)),
        ),
      Array(6).fill(true),
    ],
    [
      'invalid characters in long base64',
      () =>
        Array.from('-_ \n=*\0é\u0141').filter((char) => {
          try {
            return T.decodeBase64(`QUJD${char}UJD${'QUJD'.repeat(50)}`);
          } catch {
            return false;
          }
        }),
      [],
    ],
    [
      'Reader',
      async () => String(await new IO.Reader(L.toReadableStream(L.cycle(bytes))).readUntil(0x3b)),
      '\ufeffZürich',
    ],
  ];
}

/** The input spans several blocks, and has more distinct notes than a dictionary can hold. */
function recordCases(): Case[] {
  const columns = { city: R.text(), amount: R.optional(R.double()), note: R.text() };
  const orders = Array.from({ length: 20_000 }, (_, i) => ({
    city: i % 2 ? 'Zürich' : 'Oslo',
    amount: i % 100 ? 0.1 : undefined,
    note: `${i % 3 ? '' : '\ufeff😻'}"${i}",\r\n`,
  }));
  const csv = (): ReadableStream<Uint8Array> => {
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
    const writer = new R.RecordWriter(writable, columns);
    void Promise.all([...orders.map((order) => writer.write(order)), writer.close()]);
    return readable;
  };
  const readBack = async (): Promise<unknown[]> => {
    const { source, dialect } = await R.sniff(csv());
    const all: unknown[] = [];
    await R.forEachRecord(source, columns, (order) => all.push(order), dialect);
    return all;
  };
  const sums = async (): Promise<number[]> =>
    Array.from(
      R.groupsOf(await R.summarize(csv(), { by: 'city', value: 'amount' })),
      ({ sum }) => sum,
    );
  const sizesIn = (line: string, dialect: R.Dialect): unknown => [
    ...R.recordsSync(B.utf8(`${line}\n`), { path: R.text(), size: R.int() }, dialect),
  ];
  return [
    ['records', readBack, orders],
    ['the small CSV reader', () => Csv.forEachRecord(csv(), columns, () => undefined), 20_000],
    ['a summary', sums, [980, 1000]],
    [
      'times',
      () => R.parseCsv('at\n1970-01-02T00:00:00Z\n', { columns: { at: R.timestamp() } }),
      [{ at: 86_400_000 }],
    ],
    [
      'JSON Lines',
      () => sizesIn('{"path":"/\\u00e9","size":5}', R.jsonLines),
      [{ path: '/é', size: 5 }],
    ],
    ['logfmt', () => sizesIn('path="/é" size=5', R.logfmt), [{ path: '/é', size: 5 }]],
    [
      'a log pattern',
      () => sizesIn('"GET /é HTTP/1.1" 5', R.logFormat('"%r" %b')),
      [{ path: '/é', size: 5 }],
    ],
  ];
}

async function parseWithPrelude(): Promise<number[]> {
  const degrees: number[] = [];
  await P.forEachLine(P.utf8('Zürich·9,5\nOslo·4\nZürich·-1,5\n'), (line) => {
    if (P.startsWith(line, 'Zürich'))
      degrees.push(P.toDouble(P.replace(P.split(line, '·')[1]!, ',', '.')));
  });
  return degrees;
}

async function countGzipLines(): Promise<number> {
  const packed = new Blob(['a\n'.repeat(99_999)])
    .stream()
    .pipeThrough(new CompressionStream('gzip'));
  return IO.forEachLine(IO.decompressed(packed), () => undefined);
}

export async function runCases(
  readVectors: (name: string) => Promise<string>,
  more: readonly Case[] = [],
): Promise<Outcome> {
  const lines = LINE_CASES.map(([input, want, options]): Case => [
    `the lines of ${JSON.stringify(input.slice(0, 20))}`,
    () => linesOf(input, options),
    want,
  ]);
  const cases = [
    ...(await vectorCases(readVectors)),
    ...lines,
    ...bulkCases(),
    ...recordCases(),
    ['the prelude', parseWithPrelude, [9.5, -1.5]] as const,
    ['gzip', countGzipLines, 99_999] as const,
    ...more,
  ];
  const failed = [];
  for (const [name, work, want] of cases) {
    const got = await Promise.resolve().then(work).then(JSON.stringify, String);
    if (got !== JSON.stringify(want)) failed.push(`${name}: got ${got.slice(0, 500)}`);
  }
  return { passed: cases.length - failed.length, failed, runtime: runtimeInfo() };
}
