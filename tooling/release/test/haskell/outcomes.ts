import * as B from '@bytestring/bytes-core';
import { Writer } from '@bytestring/line-io';

export const THROWS = Symbol('throws');

/** What `run` gives, or `THROWS` for one of our errors. */
export function outcome(run) {
  try {
    return run();
  } catch (error) {
    if (B.isByteStringError(error)) return THROWS;
    throw error;
  }
}

/** The bytes that a writer's `method` sends for `output`. */
export async function written(method, output) {
  const chunks = [];
  const writeSync = (bytes) => (chunks.push(B.from(bytes)), bytes.length);
  const writer = new Writer({ writeSync });
  await method.call(writer, output);
  await writer.close();
  return B.concat(chunks);
}
