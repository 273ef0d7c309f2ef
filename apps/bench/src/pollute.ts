// Does what a large program would have done before the measured work: many functions, with many
// callbacks and kinds of value, so that no shared call site is monomorphic. Node's side gets the same.
import * as Bd from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import { ByteMap } from '@bytestring/bytes-core/collections';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import * as C from '@bytestring/char8';
import * as IO from '@bytestring/line-io';
import * as N from '@bytestring/numeric-read';
import * as T from '@bytestring/text-convert';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { keep } from './job.js';

const TEXT = '12,Zürich;-3.5e2\r\n9007199254740991 x\n'.repeat(20);
const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'latin1', 'windows-1252'];

const callbacks: ((line: { length: number }) => unknown)[] = [
  (line) => line.length,
  (line) => [line],
  (line) => ({ line }),
  (line) => line.length / 3,
  (line) => String(line.length),
  () => undefined,
];

const tests: B.Predicate[] = [
  (byte) => byte > 64,
  (byte) => byte % 2 === 0,
  (byte) => byte === 10,
  (byte) => byte < 200,
  Boolean,
];

function useBytes(bytes: B.ByteString, round: number): unknown[] {
  const test = tests[round % tests.length]!;
  const map = new ByteMap<unknown>(C.words(bytes).map((word, i) => [word, round % 2 ? i : word]));
  const lazy = L.map(L.concat([bytes, L.fromChunks(() => B.chunksOf(bytes, 99))]), (byte) => byte);
  return [
    [
      B.filter(bytes, test),
      B.span(bytes, test),
      B.take(bytes, 1.5 * 2),
      bytes.slice(-9),
      B.drop(bytes, Infinity),
    ],
    [
      B.indexOf(bytes, B.utf8('x\n'), round),
      B.count(bytes, 10),
      B.split(bytes, 0x2c),
      B.compare(bytes, B.reverse(bytes)),
    ],
    [map.get(bytes), B.concat(C.lines(bytes)).equals(bytes), B.isValidUtf8(bytes)],
    [L.indexOf(lazy, B.utf8('absent')), L.toStrict(L.append(lazy, bytes).slice(5, 900))],
  ];
}

function useNumbers(line: B.ByteString): unknown[] {
  const scanner = new N.Scanner(line, line.length % 2 ? undefined : { decimal: ',' });
  return [
    N.readInt(line),
    N.readWord8(line),
    N.readInt32(line),
    N.readInteger(line),
    N.readDouble(line),
    N.readFloat(line),
    scanner.tryDouble(),
    scanner.skipSpace().tryInt(),
  ];
}

function useOutput(round: number): unknown[] {
  const out = new Bd.ByteWriter();
  for (let i = 0; i < 20; i++) {
    out
      .intDec(-i * 1e10)
      .int8(i)
      .word16BE(i)
      .int32LE(-i)
      .word64BE(BigInt(i))
      .floatLE(i / 3)
      .doubleDec(i / 7)
      .word8Hex(i)
      .varint(i << 9)
      .char8('é')
      .charUtf8('😻')
      .char7('a')
      .stringUtf8('語');
  }
  const parts = [
    Bd.int16LE(round),
    Bd.word32Dec(round),
    Bd.doubleBE(0.5),
    Bd.char8('é'),
    Bd.word8HexFixed(1),
    Bd.varint(round),
    Bd.byteString(out.toByteString()),
  ];
  return [parts, new Set(parts), () => parts].map((items) =>
    Bd.toByteString(
      Bd.foldMap(items, round % 2 ? (part) => part : (part) => Bd.append(part, part)),
    ),
  );
}

export async function pollute(): Promise<void> {
  for (let round = 0; round < 120; round++) {
    const buffer = Buffer.from(TEXT);
    const bytes = [B.utf8(TEXT), B.from(buffer), unsafeWrap(buffer)][round % 3]!;
    const callback = callbacks[round % callbacks.length]!;
    const options: IO.LineOptions = [
      {},
      { newline: 'any' as const },
      { keepEnds: true },
      { delimiter: B.utf8(';-') },
    ][round % 4]!;
    const encoding = ENCODINGS[round % ENCODINGS.length]!;

    keep(round, [
      useBytes(bytes, round),
      useOutput(round),
      T.decode(T.encode(TEXT, encoding), encoding),
      T.decodeHex(T.encodeHex(bytes)),
      T.decodeBase64(T.encodeBase64(bytes)),
    ]);
    IO.forEachLineSync(B.chunksOf(bytes, 300), callback, options);
    await IO.forEachLine(Readable.from([buffer]), callback, options);
    for await (const line of IO.lines(bytes)) keep(round, useNumbers(line));
    for await (const line of IO.textLines(bytes, options)) callback(line);

    await once(createInterface({ input: Readable.from([buffer]) }).on('line', callback), 'close');
    for await (const line of createInterface({ input: Readable.from([buffer]) })) callback(line);
    for (const name of ['hex', 'base64', 'latin1', 'utf16le', 'utf8'] as const)
      keep(round, Buffer.from(buffer.toString(name), name).indexOf(round % 2 ? 'x' : 10));
  }
}
