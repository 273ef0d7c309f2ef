// Uses the types that ab737d8 added or changed, as a program would. It is compiled and never run.
import { pipeline } from 'node:stream/promises';
import * as Bd from '@bytestring/builder';
import type { Cursor } from '@bytestring/bytes-core/binary';
import { ByteMap, type KeyOptions } from '@bytestring/bytes-core/collections';
import * as IO from '@bytestring/line-io';
import * as Node from '@bytestring/line-io/node';
import { type ByteString, type Needle, split, toInt, utf8 } from '@bytestring/prelude';
import { file } from '@bytestring/prelude/node';
import * as R from '@bytestring/records';
import {
  mapRanges,
  type RangeOptions,
  type RangeTask,
  summarizeFile,
  type ThreadOptions,
} from '@bytestring/records/node';
import * as T from '@bytestring/text-convert';
import * as Codec from '@bytestring/text-convert/codec';
import { type DetectedEncoding, detectEncoding } from '@bytestring/text-convert/detect';

const columns = {
  id: R.integer(0),
  city: R.text('City'),
  level: R.parsed(Codec.enumeration(['low', 'high'])),
  quantity: R.optional(R.int()),
  amount: R.double(),
  raw: R.bytes(),
} satisfies R.Columns;

interface Order {
  id: bigint;
  city: string;
  level: 'low' | 'high';
  quantity: number | undefined;
  amount: number;
  raw: ByteString;
}

export const orders: Order[] = [...R.recordsSync(file('orders.csv'), columns)];
export const asRecords: R.RecordOf<typeof columns>[] = orders;
export const optionals: R.Column<string | undefined>[] = [R.text('a'), R.text('b')].map((column) =>
  R.optional(column),
);

// @ts-expect-error The quantity may be missing.
export const quantities: { quantity: number }[] = [...R.recordsSync(file('orders.csv'), columns)];

export async function load<C extends R.Columns>(
  source: IO.Source,
  wanted: C,
  dialect?: R.Dialect,
): Promise<R.RecordOf<C>[]> {
  const all: R.RecordOf<C>[] = [];
  const onRecord: R.RecordCallback<R.RecordOf<C>> = (record) => all.push(record);
  await R.forEachRecord(source, wanted, onRecord, dialect);
  return all;
}

export async function save<C extends R.Columns>(
  target: IO.Target,
  wanted: C,
  records: R.RecordToWrite<C>[],
  dialect: R.WriterDialect,
): Promise<void> {
  await using writer = new R.RecordWriter(target, wanted, dialect);
  for (const record of records) await writer.write(record);
}

const writer = new R.RecordWriterSync(Node.stdout(), { city: R.text(), n: R.optional(R.int()) });
writer.write({ city: 'Ulm' });
// @ts-expect-error The city is required.
writer.write({ n: 1 });

export function amounts(
  batch: R.ColumnBatch<typeof columns>,
): [Float64Array, Float64Array, string[]] {
  return [batch.columns.amount, batch.columns.quantity, batch.columns.city];
}

const errors: R.RecordError[] = [];
const lenient: R.Dialect = {
  ...R.accessLog,
  ragged: 'short',
  onInvalid: (error) => errors.push(error),
};
export const places: [number, string | number | undefined, keyof R.Dialect | undefined][] =
  errors.map(({ line, column, option }) => [line, column, option]);
export const isLog: boolean = R.sniffSync(file('in.txt')).dialect.format === 'access-log';

// The type of `dialect` is inferred from `accessLog`, so that must stay as wide as `Dialect`.
const readLog = (path: string, dialect = R.accessLog): string[][] => [
  ...R.rowsSync(file(path), dialect),
];
export const logs = [
  readLog('a.log'),
  readLog('b.log', lenient),
  readLog('c.log', { format: 'access-log' }),
];

export async function report(path: string, options: ThreadOptions): Promise<R.Group[]> {
  const query = { by: ['city'], value: 'amount', infer: true };
  const sniffed: R.Sniffed<IO.Source> = await R.sniff(IO.decompressed(file(path)), {
    query,
    detectEncoding,
  });
  const notices: R.Notice[] = sniffed.reasons.filter((reason: R.Reason) => reason.doubtful);
  const parts: R.Summary[] = [
    await R.summarize(sniffed.source, query, sniffed.dialect),
    await summarizeFile(path, { by: 0, value: 1 }, options),
  ];
  const order: R.GroupOrder = { sort: 'mean', top: notices.length };
  return [...R.groupsOf(R.mergeSummaries(parts), order)];
}

export function summaryOf<Q extends R.Query>(query: Q): R.SummaryOf<Q> {
  return R.summarizeSync(file('orders.csv'), query);
}
const counted: R.Summary<R.GroupCount> = summaryOf({ by: 'city' });
// @ts-expect-error A summary without a value has no sum.
R.groupsOf(counted, { sort: 'sum' });

export const task: RangeTask<number, { least: number }> = (source, dialect, { least }) =>
  R.forEachRowSync(source, () => {}, dialect) - least;
const rangeOptions: RangeOptions = { threads: 2, data: { least: 1 } };
export const results: Promise<number[]> = mapRanges<number>('orders.csv', 'task.js', rangeOptions);

export async function tail(
  path: Node.Path,
  options: Node.FollowOptions,
  once: boolean,
): Promise<IO.PlacedLine[]> {
  let source: AsyncIterable<ByteString> = Node.follow(path, options);
  if (once) source = file(path);
  const placed: IO.PlacedLine[] = [];
  for await (const line of IO.linesWithOffsets(source, { delimiter: '\0' })) placed.push(line);
  return placed;
}

export async function serve(request: Request, output: IO.Output): Promise<Response> {
  const reader = new IO.Reader(request, { requireEnd: true });
  const size: number | undefined = await reader.readWith((cursor: Cursor) => cursor.uint24BE());
  await pipeline(Node.toNodeStream(reader.streamUntil('--')), process.stdout);
  await Node.appendFile(`${size}.txt`, output, { signal: request.signal });
  return new Response(IO.toWebStream(reader));
}

const separator: Needle = '→';
const keyOptions: KeyOptions = { ignoreCase: true };
export const numbers: number[] = split(utf8('1→2'), separator).map(toInt);
export const headers = new ByteMap<string>(null, keyOptions);
export const rounded: Bd.ByteWriter = new Bd.ByteWriter().uint24LE(1).formatDouble(1, Bd.fixed(2));
export const name: T.CaseInsensitive<string> = T.asCaseInsensitive('Host');
export const flag: Codec.Codec<boolean> = Codec.withError(Codec.boolean, 'Give true or false.');
export const detected: DetectedEncoding | undefined = detectEncoding(utf8('é'));
