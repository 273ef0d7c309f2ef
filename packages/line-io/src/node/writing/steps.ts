// Lets a file operation be written once, as a generator, and run either synchronously or asynchronously.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { remainder } from '../../writer/sink.js';
import { DescriptorReader } from '../reading/descriptor-reader.js';
import { writeSome, writeSomeSync } from '../system.js';

type Step = readonly [blocking: () => unknown, nonBlocking: () => unknown];

/** An operation that yields each slow step in both its synchronous and its asynchronous form. */
export type Steps<T = void> = Generator<Step, T, unknown>;

const COPY_CHUNK_SIZE = 1_048_576;

export function* syncOrAsync<T>(blocking: () => T, nonBlocking: () => T | Promise<T>): Steps<T> {
  return (yield [blocking, nonBlocking]) as T;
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
    const [, nonBlocking] = next.value;
    next = await new Promise((resolve) => resolve(nonBlocking())).then(
      (result) => steps.next(result),
      (error: unknown) => steps.throw(error),
    );
  }
  return next.value;
}

/** `onWritten` receives the size of each part that is written, which tells how far a failed call got. */
export function* writeAll(
  fd: number,
  bytes: ByteString,
  signal?: AbortSignal,
  onWritten?: (count: number) => unknown,
): Steps {
  for (let rest = unsafeView(bytes); rest.length > 0;) {
    const count = yield* syncOrAsync(
      () => writeSomeSync(fd, rest),
      () => writeSome(fd, rest, signal),
    );
    onWritten?.(count);
    rest = remainder(rest, count);
  }
}

/** Copies all of the file `from` to the current position of `to`, and returns the number of bytes copied. */
export function* copyAll(from: number, to: number): Steps<number> {
  const reader = new DescriptorReader(from, COPY_CHUNK_SIZE, 0);
  for (let length = 0; ;) {
    const chunk = yield* syncOrAsync(
      () => reader.nextSync(),
      () => reader.next(),
    );
    if (!chunk) return length;
    yield* writeAll(to, chunk);
    length += chunk.length;
  }
}
