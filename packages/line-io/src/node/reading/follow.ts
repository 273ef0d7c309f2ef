import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  checkOptions,
  checkSize,
  delimiterBytes,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { fstatSync } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { onAbort, throwIfAborted } from '../../async/abort.js';
import { type Delimiter, LF } from '../../options.js';
import { DONE, type FilePosition, type FollowedFile } from '../../sources/source.js';
import { HEAD, ORIGIN, WHOLE_LINES } from '../../sources/traits.js';
import { nodePath, type Path } from '../paths.js';
import { errorCode, identityOf } from '../system.js';
import { CHUNK_SIZE, DescriptorReader } from './descriptor-reader.js';
import { file as fileSource } from './file.js';
import { fileName, followStart, type FollowStart, RECENT_SIZE } from './follow-start.js';
import { joinedFiles } from './joined-files.js';
import { regularFile } from './regular-file.js';

/** Options of `follow`. */
export interface FollowOptions {
  /**
   * Where to start: a `position` from `linesWithOffsets`, the offset of a line, or `'end'`, which is just
   * after the file's last line end. The default is 0.
   */
  readonly start?: FilePosition | number | 'end' | undefined;
  /**
   * What ends a line. The default is LF. It is used to find or check the offset of `start`, and to end an
   * unfinished line for a `Reader` or a stream. `lines` and the other line functions end such a line with
   * their own delimiter.
   */
  readonly delimiter?: Delimiter | undefined;
  /** How many milliseconds to wait before polling a file that has no new data. The default is 100. */
  readonly interval?: number | undefined;
  /** Stops reading and throws the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

const OPTIONS: OptionNames<FollowOptions> = {
  start: true,
  delimiter: true,
  interval: true,
  signal: true,
};

/** How long a rotated file is still read once its successor has content. */
const GRACE_MS = 1000;

/** One open file, read as it grows. */
class GrowingFile {
  private readonly inode: bigint;

  constructor(
    readonly handle: FileHandle,
    private offset = 0,
    /** The latest read, which ends at `offset`. It starts with the last bytes of the read before it. */
    private latest = B.empty,
  ) {
    this.inode = fstatSync(handle.fd, { bigint: true }).ino;
  }

  /** Returns the new bytes, which may be empty, or `undefined` if the file was truncated or rewritten. */
  async next(): Promise<ByteString | undefined> {
    const recent = B.takeEnd(this.latest, RECENT_SIZE);
    const from = this.offset - recent.length;
    // Allocate only what is needed: a live log grows in small steps, and each chunk keeps its whole buffer
    // alive.
    const size = Math.min(
      Math.max((await this.handle.stat()).size - from, recent.length + 1),
      CHUNK_SIZE,
    );
    const bytes = (await new DescriptorReader(this.handle.fd, size, from).next()) ?? B.empty;
    if (!B.startsWith(bytes, recent)) return undefined;
    this.latest = bytes;
    this.offset = from + bytes.length;
    return B.drop(bytes, recent.length);
  }

  /** A line that ends past the latest read was left unfinished by the file before this one. */
  positionAt(lineEnd: number): FilePosition {
    const offset = Math.min(lineEnd, this.offset);
    const recent = B.takeEnd(B.dropEnd(this.latest, this.offset - offset), RECENT_SIZE);
    return { file: fileName(this.inode, recent), offset };
  }
}

/**
 * Opens the file at `path` if it is not `latest` and has content, which shows that a writer has moved to
 * it.
 */
async function successorOf(
  latest: FileHandle,
  path: string | Buffer,
): Promise<FileHandle | undefined> {
  try {
    const now = await stat(path, { bigint: true });
    const isOther = identityOf(now) !== identityOf(await latest.stat({ bigint: true }));
    return isOther && now.size > 0 ? await open(path, 'r') : undefined;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/**
 * Yields the bytes of each file in turn, with an empty chunk at each rotation or truncation. `onFile` receives
 * the file that the next chunk is from.
 */
async function* followFiles(
  path: string | Buffer,
  start: FollowStart,
  interval: number,
  signal: AbortSignal,
  onFile?: (file: GrowingFile) => void,
): AsyncGenerator<ByteString> {
  let file = new GrowingFile(await open(start.path, 'r'), start.offset, start.recent);
  onFile?.(file);
  const successors: { handle: FileHandle; dueAt: number }[] = [];
  try {
    for (;;) {
      throwIfAborted(signal);
      // This is decided before the read, so that the old file is read once more after its time is up.
      const isDue = performance.now() >= (successors[0]?.dueAt ?? Infinity);
      const chunk = await file.next();
      if (chunk?.length) {
        yield chunk;
      } else if (!chunk) {
        file = new GrowingFile(file.handle);
        onFile?.(file);
        yield B.empty;
      } else if (isDue) {
        const { handle } = file;
        file = new GrowingFile(successors.shift()!.handle);
        onFile?.(file);
        await handle.close();
        yield B.empty;
      } else {
        const handle = await successorOf((successors.at(-1) ?? file).handle, path);
        if (handle) successors.push({ handle, dueAt: performance.now() + GRACE_MS });
        const untilDue = (successors[0]?.dueAt ?? Infinity) - performance.now();
        const pause = Math.max(Math.min(interval, untilDue), 1);
        await delay(pause, undefined, { signal }).catch(() => undefined);
      }
    }
  } finally {
    await Promise.all([file, ...successors].map(({ handle }) => handle.close()));
  }
}

/** Returns a source whose `return`, like `signal`, also ends a wait for the next chunk. */
function stoppable(
  signal: AbortSignal | undefined,
  read: (stop: AbortSignal) => AsyncGenerator<ByteString>,
): AsyncIterable<ByteString> {
  return {
    [Symbol.asyncIterator]() {
      const stopping = new AbortController();
      const chunks = read(stopping.signal);
      const stop = (): void => stopping.abort(signal?.reason);
      const unsubscribe = signal && onAbort(signal, stop);
      if (signal?.aborted) stop();
      return {
        next: () =>
          chunks.next().catch((error: unknown) => {
            unsubscribe?.();
            if (stopping.signal.aborted && !signal?.aborted) return DONE;
            throw error;
          }),
        return() {
          unsubscribe?.();
          stopping.abort();
          return chunks.return(undefined);
        },
      };
    },
  };
}

/**
 * Returns a source that follows a file as it grows, like `tail -F`, and never ends. The file must exist
 * when this is called. After a rotation, it reads the old file until the new one has had content for a
 * second, and then switches to the new one. After a truncation, it reads again from the start.
 *
 * When the source is read with `lines`, a half-written line is delivered only once its line end arrives. A
 * line that a rotation or truncation leaves unfinished is ended there, with the reader's delimiter and in
 * the file's encoding. With the reader's `requireEnd`, it throws `UNEXPECTED_END` instead.
 *
 * @example
 * await writeFile('app.log', 'started\n');
 * for await (const line of textLines(follow('app.log', { start: 0 }))) {
 *   if (line === 'stopped') break;
 *   await appendFile('app.log', 'stopped\n');
 * }
 */
export function follow(path: Path, options: FollowOptions = {}): FollowedFile {
  const { delimiter = LF, interval = 100, signal } = checkOptions(options, OPTIONS, 'follow');
  regularFile(path, 'follow');
  checkSize(interval, 1, 'interval');
  const name = nodePath(path);
  const lineEnd = delimiterBytes(delimiter, 'delimiter');
  const start = followStart(name, options.start ?? 0, lineEnd);

  const joined = (requireEnd: boolean): AsyncIterable<ByteString> =>
    stoppable(signal, (stop) =>
      joinedFiles(followFiles(name, start, interval, stop), lineEnd, start, requireEnd),
    );
  const sourceWith = (onFile?: (file: GrowingFile) => void): FollowedFile => ({
    ...joined(false),
    withBoundaries: () =>
      stoppable(signal, (stop) => followFiles(name, start, interval, stop, onFile)),
    withPositions() {
      let current: GrowingFile;
      const source = sourceWith((next) => (current = next));
      return { ...source, positionAt: (offset) => current.positionAt(offset) };
    },
    ...{
      [ORIGIN]: start.offset,
      [HEAD]: start.offset > 0 ? fileSource(start.path, { end: start.offset }) : undefined,
      [WHOLE_LINES]: joined(true),
    },
  });
  return sourceWith();
}
