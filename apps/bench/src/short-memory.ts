// The memory that a million 16-byte keys hold, each cut from a line of 100: node --expose-gc short-memory.js
import * as B from '@bytestring/bytes-core';
import { toShort } from '@bytestring/bytes-core/short';
import { setTimeout as delay } from 'node:timers/promises';

const KEYS = 1e6;

const FORMS: Record<string, (key: B.ByteString) => unknown> = {
  'ShortByteString key': (key) => toShort(key).key,
  ShortByteString: toShort,
  'ByteString, copied': B.copy,
  'ByteString, a slice that pins its line': (key) => key,
  'Buffer, copied': (key) => Buffer.from(key.toUint8Array()),
};

async function used(): Promise<number> {
  for (let i = 0; i < 3; i++) {
    gc!();
    await delay(20);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const kept = new Array<unknown>(KEYS);
for (const [name, convert] of Object.entries(FORMS)) {
  kept.fill(undefined);
  const before = await used();
  for (let i = 0; i < KEYS; i++) kept[i] = convert(B.take(B.ascii(String(i).padEnd(100, '.')), 16));
  console.log(`${name}: ${Math.round(((await used()) - before) / KEYS)} bytes a key`);
}
