// A binary file format: a magic number, followed by records. Each record starts with its size, so that a
// reader can skip fields that are added later.
import { ByteWriter } from '@bytestring/builder';
import { ascii, type BytesLike, type ByteString } from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';

const MAGIC = ascii('WX01');

export interface Reading {
  readonly station: string;
  readonly time: number;
  readonly celsius: number;
}

export function writeReadings(readings: Iterable<Reading>): ByteString {
  const out = new ByteWriter().byteString(MAGIC);
  for (const { station, time, celsius } of readings) {
    out.counted(() =>
      out
        .counted(() => out.stringUtf8(station))
        .varint(time)
        .doubleBE(celsius),
    );
  }
  return out.toByteString();
}

export function* readReadings(bytes: BytesLike): Generator<Reading> {
  const file = new Cursor(bytes);
  if (!file.tryBytes(MAGIC.length)?.equals(MAGIC))
    throw new Error('This is not a file of readings.');
  while (!file.done) {
    yield file.counted((record) => ({
      station: record.stringUtf8(record.varint()),
      time: record.varint(),
      celsius: record.doubleBE(),
    }));
  }
}
