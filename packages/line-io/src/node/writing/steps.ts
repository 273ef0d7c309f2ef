// Work on files that is written once, and run with or without promises.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { remainder } from '../../writer/sink.js';
import { ChunkReader } from '../reading/chunk-reader.js';
import { writeSome, writeSomeSync } from '../system.js';

type Step = readonly [blocking: () => unknown, promising: () => unknown];

/** It yields whatever may take long. */
export type Steps<T = void> = Generator<Step, T, unknown>;

const COPY_CHUNK = 1_048_576;

export function* either<T>(blocking: () => T, promising: () => T | Promise<T>): Steps<T> {
  return (yield [blocking, promising]) as T;
}

export function runSync<T>(steps: Steps<T>): T {
  let next = steps.next();
  while (!next.done) {
    let result;
    try {
      result = next.value[0]();
    } catch (error) {
      next = steps.throw(error);
      continue;
    }
    next = steps.next(result);
  }
  return next.value;
}

export async function run<T>(steps: Steps<T>): Promise<T> {
  let next = steps.next();
  while (!next.done) {
    const [, promising] = next.value;
    next = await new Promise((resolve) => resolve(promising())).then(
      (result) => steps.next(result),
      (error: unknown) => steps.throw(error),
    );
  }
  return next.value;
}

export function* writeAll(fd: number, bytes: ByteString, signal?: AbortSignal): Steps {
  for (let rest = unsafeView(bytes); rest.length > 0;) {
    const count = yield* either(
      () => writeSomeSync(fd, rest),
      () => writeSome(fd, rest, signal),
    );
    rest = remainder(rest, count);
  }
}

/** Writes all of the file `from` at the position of `to`, and gives its length. */
export function* copyAll(from: number, to: number, signal?: AbortSignal): Steps<number> {
  const reader = new ChunkReader(from, COPY_CHUNK, 0);
  for (let length = 0; ;) {
    signal?.throwIfAborted();
    const chunk = yield* either(
      () => reader.nextSync(),
      () => reader.next(),
    );
    if (!chunk) return length;
    yield* writeAll(to, chunk);
    length += chunk.length;
  }
}
