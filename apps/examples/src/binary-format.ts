// A binary file format: a magic number, followed by records. Each record starts with its size, so that a
// reader can skip fields that are added later.
import { ByteWriter } from '@bytestring/builder';
import { word16BE } from '@bytestring/builder/prim';
import { ascii, type ByteString, utf8 } from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { decodeUtf8 } from '@bytestring/text-convert';

const MAGIC = ascii('WX01');

export interface Reading {
  readonly station: string;
  readonly time: number;
  readonly celsius: number;
}

export function writeReadings(readings: Iterable<Reading>): ByteString {
  const out = new ByteWriter().byteString(MAGIC);
  for (const { station, time, celsius } of readings) {
    const size = out.reserve(word16BE);
    out.countedBytes(utf8(station)).varint(time).doubleBE(celsius);
    size.fill(size.lengthAfter);
  }
  return out.toByteString();
}

export function* readReadings(bytes: ByteString): Generator<Reading> {
  const file = new Cursor(bytes);
  if (!file.tryBytes(MAGIC.length)?.equals(MAGIC))
    throw new Error('This is not a file of readings.');
  while (!file.done) {
    const record = new Cursor(file.bytes(file.word16BE()));
    yield {
      station: decodeUtf8(record.countedBytes()),
      time: record.varint(),
      celsius: record.doubleBE(),
    };
  }
}
