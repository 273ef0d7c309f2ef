// Reads and writes of a descriptor that behave the same whether or not it blocks.
import * as fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { throwIfAborted } from '../async/abort.js';
import { MAY_BLOCK } from '../sources/source.js';

/** Node aborts on a single transfer of 2 GiB. */
const MAX_TRANSFER_SIZE = 2 ** 30;
const MAX_RETRY_DELAY_MS = 16;

export const open = /* @__PURE__ */ promisify(fs.open);
const read = /* @__PURE__ */ promisify(fs.read);
const write = /* @__PURE__ */ promisify(fs.write);

export function errorCode(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

/** Returns a key that is the same for every name and descriptor of one file. */
export const identityOf = ({ dev, ino }: fs.BigIntStats): string => `${dev}:${ino}`;

/** Returns the `MAY_BLOCK` trait for a source that reads this descriptor. */
export const mayBlockTrait = (fd: number): object => ({
  [MAY_BLOCK]: () => !fs.fstatSync(fd).isFile(),
});

/** Node cannot wait for a descriptor to be ready, so a busy one is polled with exponential backoff. */
function retryDelay(error: unknown, tries: number, busy = 'EAGAIN'): number {
  if (errorCode(error) !== busy) throw error;
  return Math.min(0.05 * 2 ** tries, MAX_RETRY_DELAY_MS);
}

/** Windows reports a pipe whose other end has closed as `EOF`, to a reader and a writer alike. */
type AtEnd = (error: unknown) => number;

const endOfInput: AtEnd = () => 0;

const closedPipe: AtEnd = (error) => {
  throw Object.assign(error as Error, { code: 'EPIPE' });
};

function retrySync(transfer: () => number, atEnd: AtEnd): number {
  for (let tries = 0; ; tries++) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === 'EOF') return atEnd(error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, retryDelay(error, tries));
    }
  }
}

async function retry(
  transfer: () => Promise<number>,
  atEnd: AtEnd,
  signal?: AbortSignal,
  busy?: string,
): Promise<number> {
  for (let tries = 0; ; tries++) {
    throwIfAborted(signal);
    try {
      return await transfer();
    } catch (error) {
      if (errorCode(error) === 'EOF') return atEnd(error);
      await delay(retryDelay(error, tries, busy));
    }
  }
}

const sizeOf = (bytes: Uint8Array): number => Math.min(bytes.length, MAX_TRANSFER_SIZE);

/** If `position` is `null`, reads from the descriptor's current position. */
export function readSomeSync(fd: number, into: Uint8Array, position: number | null): number {
  return retrySync(() => fs.readSync(fd, into, 0, sizeOf(into), position), endOfInput);
}

export function readSome(fd: number, into: Uint8Array, position: number | null): Promise<number> {
  return retry(async () => (await read(fd, into, 0, sizeOf(into), position)).bytesRead, endOfInput);
}

export function writeSomeSync(fd: number, bytes: Uint8Array): number {
  return retrySync(() => fs.writeSync(fd, bytes, 0, sizeOf(bytes)), closedPipe);
}

export function writeSome(fd: number, bytes: Uint8Array, signal?: AbortSignal): Promise<number> {
  return retry(
    async () => (await write(fd, bytes, 0, sizeOf(bytes))).bytesWritten,
    closedPipe,
    signal,
  );
}

/**
 * Opens a named pipe for writing. It polls for a reader, because a blocking `open` would occupy a thread of
 * the pool, where no signal could cancel it.
 */
export function openPipe(path: fs.PathLike, signal: AbortSignal | undefined): Promise<number> {
  const { O_WRONLY, O_NONBLOCK } = fs.constants;
  return retry(() => open(path, O_WRONLY | O_NONBLOCK), closedPipe, signal, 'ENXIO');
}
