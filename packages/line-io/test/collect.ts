import * as B from '@bytestring/bytes-core';

/** Chunks from Latin-1 text, cut at each `¦`. */
export const chunks = (text) => text.split('¦').map((piece) => B.latin1(piece));

export const text = (bytes) => Buffer.from(bytes.toUint8Array()).toString('latin1');

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** A source that gives `pieces`, and then waits for ever. */
export async function* stalling(...pieces) {
  yield* pieces.map((piece) => B.latin1(piece));
  await new Promise(() => {});
}
