import * as B from '@bytestring/bytes-core';

/** Makes chunks from Latin-1 text, split at each `¦`. */
export const chunks = (text) => text.split('¦').map((piece) => B.latin1(piece));

export const text = (bytes) => Buffer.from(bytes.toUint8Array()).toString('latin1');

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** A source that yields `pieces`, and then waits for ever. */
export async function* stalling(...pieces) {
  yield* pieces.map((piece) => B.latin1(piece));
  await new Promise(() => {});
}
