// Uses the types of c468624 as a program would. It is compiled and never run.
import { createReadStream, createWriteStream } from 'node:fs';
import * as Bd from '@bytestring/builder';
import * as P from '@bytestring/builder/prim';
import * as B from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { ByteMap, ByteSet } from '@bytestring/bytes-core/collections';
import {
  type Bom,
  checkChoice,
  findBom,
  type NativeText,
  nativeText,
} from '@bytestring/bytes-core/extend';
import * as Partial from '@bytestring/bytes-core/partial';
import { type ShortByteString, toShort } from '@bytestring/bytes-core/short';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import * as LazyPartial from '@bytestring/bytes-lazy/partial';
import * as C from '@bytestring/char8';
import * as LC from '@bytestring/char8/lazy';
import { pack } from '@bytestring/char8/legacy';
import plugin from '@bytestring/eslint-plugin';
import * as IO from '@bytestring/line-io';
import { type FieldOptions, FieldSplitter } from '@bytestring/line-io/fields';
import { hGetLine } from '@bytestring/line-io/legacy';
import * as Node from '@bytestring/line-io/node';
import * as N from '@bytestring/numeric-read';
import { readExponential } from '@bytestring/numeric-read/fractional';
import * as LN from '@bytestring/numeric-read/lazy';
import { readInt8 } from '@bytestring/numeric-read/legacy';
import { ExactSum, type ExactSumState } from '@bytestring/numeric-read/sum';
import * as T from '@bytestring/text-convert';
import { charset } from '@bytestring/text-convert/charsets';
import * as Codec from '@bytestring/text-convert/codec';
import * as V from '@bytestring/text-convert/conversion';
import * as Explicit from '@bytestring/text-convert/explicit';
import { isoLaws, type Laws } from '@bytestring/text-convert/laws';
import * as Text from '@bytestring/text-convert/text';
import type { Linter } from 'eslint';
import fc from 'fast-check';

const bytes: B.ByteString = B.concat([B.ascii('a'), B.latin1('é'), B.hex('ff'), pack('b')]);
const lazy: L.LazyByteString = L.fromChunks(() => [bytes, new Uint8Array(1)]);
const isComma: B.Predicate = (byte) => byte === 44;

export const halves: B.Pair<B.ByteString> = B.breakWhen(bytes, isComma);
export const order: B.Ordering = L.compare(lazy, bytes);
export const firsts: number[] = [Partial.head(bytes), LazyPartial.head(lazy), B.head(bytes) ?? 0];
export const short: ShortByteString = toShort(bytes);
export const view: Uint8Array = unsafeView(bytes);
export const body = new Blob([bytes.toUint8Array()]);
export const counts: Map<B.ByteString, number> = new Map(new ByteMap([[bytes, 1]]));
export const words = new ByteSet(C.words(bytes));
export const lazyLines: Iterable<L.LazyByteString> = LC.lines(lazy, { newline: 'lf' });
export const bom: Bom | undefined = findBom(bytes);
export const native: NativeText | undefined = nativeText;
export const side: 'left' | 'right' = checkChoice('left', ['left', 'right'], 'pad');
export const literal = <S extends string>(text: B.AsciiLiteral<S>): B.ByteString =>
  B.ascii<S>(text);

// @ts-expect-error A string is not bytes.
B.take('abc', 1);
// @ts-expect-error The literal is not ASCII.
B.ascii('é');

export function locate(error: unknown): [B.ErrorCode, number | undefined] | undefined {
  return B.isByteStringError(error, 'LINE_TOO_LONG') ? [error.code, error.line] : undefined;
}

export class FrameError extends B.ByteStringError {
  constructor(details: B.ErrorDetails) {
    super('INVALID_SYNTAX', 'Not a frame.', details);
  }
}

export class FrameCursor extends Cursor {
  frame(): { id: bigint; payload: B.ByteString } {
    return { id: this.word64BE(), payload: this.countedBytes() };
  }
}

const point: P.FixedPrim<{ x: number; y: number }> = P.contramap(
  P.pair(P.int16BE, P.int16BE),
  ({ x, y }) => [x, y] as const,
);
const format: Bd.FloatFormat = { notation: 'standard', precision: 2 };
const strategy: Bd.AllocationStrategy = { firstChunkSize: 64, chunkSize: 4096, trim: true };
const builder: Bd.Builder = Bd.concat([
  P.primFixed(point, { x: 1, y: 2 }),
  Bd.formatDouble(1, format),
]);
export const built: L.LazyByteString = Bd.toLazyByteStringWith(builder, strategy);
export const reservation: Bd.Reservation<number> = new Bd.ByteWriter()
  .word8(1)
  .int64LE(2n)
  .reserve(P.word32BE);

export function amountOf(field: B.ByteString): number | N.ParseErrorCode {
  const parsed: N.Parsed<number> = N.parseFixed(field, 2, { decimal: ',' });
  return parsed.ok ? parsed.value : parsed.error.code;
}
export const reads: (N.Read<number> | undefined)[] = [
  N.readInt(bytes),
  readInt8(bytes),
  readExponential(bytes),
];
export const lazyReader: LN.LazyReader<bigint> = LN.readInt64;
export const column: Int32Array = N.readInts(bytes, { into: new Int32Array(4) });
export const state: ExactSumState = new ExactSum().add(1).state;

class MemorySink implements IO.Sink, IO.SinkSync {
  writeSync(chunk: Uint8Array): number {
    return chunk.length;
  }
  write(chunk: Uint8Array): Promise<number> {
    return Promise.resolve(chunk.length);
  }
}

export async function copyLines(source: IO.Source, options: IO.LineOptions): Promise<number> {
  await using writer = new IO.Writer(createWriteStream('out.txt'), { newline: 'crlf' });
  const onLine: IO.LineCallback = (line) => writer.writeLine(line);
  await Node.writeFile('copy.txt', source, { atomic: true });
  return await IO.forEachLine(source, onLine, options);
}

export async function readHead(path: Node.Path): Promise<(B.ByteString | undefined)[]> {
  using sync = new IO.ReaderSync(Node.file(path));
  const reader = new IO.Reader(createReadStream('in.txt'), { newline: 'any' });
  const part: IO.LinePart | undefined = await reader.readLineUpTo(80);
  return [sync.readLine(), hGetLine(sync), await hGetLine(reader), part?.line];
}

const fieldOptions: FieldOptions = { trim: true };
export const fields: B.ByteString[] | undefined = new FieldSplitter(44, fieldOptions).push(bytes);
export const writers = [new IO.Writer(new MemorySink()), new IO.WriterSync(Node.stdout())];
export const ranges: Node.ByteRange[] = Node.splitFile('in.txt', 2);
export const textLines: ReadableStream<string> = new Blob([])
  .stream()
  .pipeThrough(IO.textLineStream());

export const text: T.Text = T.decode(bytes, charset('shift_jis'), {
  onError: ({ offset }) => `${offset}`,
});
export const decoder: T.Coder<T.StrictBytes, T.Text> = T.createDecoder('utf-8');
export const encoder: T.Coder<string, B.ByteString> = T.createEncoder('latin1');
export const encoding: TransformStream<string, Uint8Array> = T.toTransformStream(
  T.createEncoder('utf-8'),
);
export const decoded: B.ByteString[] = ['YQ=='].map(T.decodeBase64);
export const stringOf: (value: T.Textual) => string = T.asString;
export const lazyText: T.LazyText = Text.take(T.toLazy(text), 3);
export const pieces: T.Text[] = Text.splitOn('a,b', ',');
export const explicit: B.ByteString = Explicit.asByteString(lazy);
// @ts-expect-error Text does not become bytes without an encoding.
Explicit.asByteString('text');

const level: Codec.Codec<'info' | 'warn'> = Codec.enumeration(['info', 'warn']);
export const parsedLevel: B.Result<'info' | 'warn', B.ByteStringError> = Codec.parse(
  bytes,
  Codec.withError(level, 'No level.'),
);
export const yesNo: Codec.Render<boolean> = { render: (value) => (value ? 'yes' : 'no') };
const negated: V.Iso<number, number> = { convert: (x) => -x, convertBack: (x) => -x };
export const port: V.Sized<'word16'> = V.unsafeInto(80, V.toSized('word16'));
export const laws: Laws = isoLaws(negated, fc.integer(), fc.integer());
export const config: Linter.Config[] = [plugin.configs.recommended, { plugins: { plugin } }];
