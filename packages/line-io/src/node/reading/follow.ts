import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkSize, findBom } from '@bytestring/bytes-core/extend';
import { fstatSync } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { LF } from '../../options.js';
import { DONE, ORIGIN, REBASING } from '../../sources/source.js';
import { onAbort } from '../../async/abort.js';
import { ChunkReader, CHUNK_SIZE } from './chunk-reader.js';
import { regularFile, withFile } from './file.js';
import { nodePath, type Path } from '../paths.js';
import { errorCode, identityOf } from '../system.js';

/** Options of `follow`. */
export interface FollowOptions {
  /** The offset to start at; 0 by default. `'end'` is just after the last LF that the file has now. */
  readonly start?: number | 'end' | undefined;
  /** How many milliseconds pass between looks at a file that has nothing new. The default is 100. */
  readonly interval?: number | undefined;
  /** Stops the reading with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** So many bytes before the position are read again, to see that the file is still the same. */
const OVERLAP = 256;
/** How long the writer of a rotated file gets to finish its line. */
const GRACE_MS = 1000;

function afterLastLf(fd: number): number {
  for (let end = fstatSync(fd).size, start; end > 0; end = start) {
    start = Math.max(end - CHUNK_SIZE, 0);
    const at = B.lastIndexOf(B.concat(new ChunkReader(fd, CHUNK_SIZE, start, end - start)), LF);
    if (at >= 0) return start + at + 1;
  }
  return 0;
}

/** One open file, read as it grows. */
class Growing {
  /** The last bytes before `position`, if they have been seen. */
  private recent: ByteString | undefined;

  constructor(
    readonly handle: FileHandle,
    public position: number,
    /** Whether it follows another, so that nobody else will drop its byte order mark. */
    private readonly isLater = false,
  ) {}

  get isInsideLine(): boolean {
    return (this.recent?.at(-1) ?? LF) !== LF;
  }

  /** What has been added, which may be nothing; or `undefined` if the file no longer has what was read. */
  async next(): Promise<ByteString | undefined> {
    const overlap = this.recent?.length ?? Math.min(this.position, OVERLAP);
    const from = this.position - overlap;
    // A live log grows by little, and each chunk pins its memory.
    const size = Math.min(
      Math.max((await this.handle.stat()).size - from, overlap + 1),
      CHUNK_SIZE,
    );
    const bytes = (await new ChunkReader(this.handle.fd, size, from).next()) ?? B.empty;
    if (bytes.length < overlap || !B.startsWith(bytes, this.recent ?? B.empty)) return undefined;
    this.recent = B.takeEnd(bytes, OVERLAP);
    this.position = from + bytes.length;
    const bom = this.isLater && overlap === 0 ? findBom(bytes) : undefined;
    return B.drop(bytes, bom?.encoding === 'utf-8' ? bom.length : overlap);
  }

  /** Whether `path` is now another file, to which the writer has moved. */
  async isReplacedAt(path: string | Buffer): Promise<boolean> {
    try {
      const now = await stat(path, { bigint: true });
      return (
        now.size > 0 && identityOf(now) !== identityOf(await this.handle.stat({ bigint: true }))
      );
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return false;
      throw error;
    }
  }
}

/** How far a reading has come in all, and how much of that lies before its current file. */
interface Progress {
  offset: number;
  base: number;
}

async function* following(
  path: string | Buffer,
  progress: Progress,
  interval: number,
  signal: AbortSignal,
): AsyncGenerator<ByteString> {
  let file = new Growing(await open(path, 'r'), progress.offset);
  let successor: { handle: FileHandle; since: number } | undefined;
  try {
    for (;;) {
      signal.throwIfAborted();
      const chunk = await file.next();
      if (chunk?.length) {
        progress.offset += chunk.length;
        progress.base = progress.offset - file.position;
        yield chunk;
      } else if (
        !chunk ||
        (successor && (!file.isInsideLine || Date.now() > successor.since + GRACE_MS))
      ) {
        // A line that will never be finished must not swallow the next.
        if (file.isInsideLine) {
          progress.offset++;
          yield B.singleton(LF);
        }
        const { handle } = file;
        file = new Growing(successor?.handle ?? handle, 0, true);
        if (successor) await handle.close();
        successor = undefined;
      } else if (!successor && (await file.isReplacedAt(path))) {
        // The old one gets a last look first.
        successor = { handle: await open(path, 'r'), since: Date.now() };
      } else {
        await delay(interval, undefined, { signal }).catch(() => undefined);
      }
    }
  } finally {
    await Promise.all([file.handle.close(), successor?.handle.close()]);
  }
}

/**
 * A file as a source that never ends. It must exist at the call. After a rotation it finishes the old file,
 * and goes on with the new; after a truncation, from the start. Read it with `lines`, and a half-written
 * line waits for its end. One that a rotation or truncation leaves unfinished is given an LF.
 *
 * @example
 * await writeFile('app.log', 'started\n');
 * for await (const line of textLines(follow('app.log', { start: 0 }))) {
 *   if (line === 'stopped') break;
 *   await appendFile('app.log', 'stopped\n');
 * }
 */
export function follow(
  path: Path,
  { start = 0, interval = 100, signal }: FollowOptions = {},
): AsyncIterable<ByteString> {
  regularFile(path, 'follow');
  checkSize(interval, 1, 'interval');
  const origin =
    start === 'end'
      ? withFile(path, afterLastLf)
      : checkSize(start, 0, "start (an offset or 'end')");
  let latest: Progress;
  const read = (): AsyncIterator<ByteString> => {
    const stopping = new AbortController();
    const chunks = following(
      nodePath(path),
      (latest = { offset: origin, base: 0 }),
      interval,
      stopping.signal,
    );
    const stop = (): void => stopping.abort(signal?.reason);
    const forget = signal && onAbort(signal, stop);
    if (signal?.aborted) stop();
    return {
      next: () =>
        chunks.next().catch((error: unknown) => {
          forget?.();
          if (stopping.signal.aborted && !signal?.aborted) return DONE;
          throw error;
        }),
      return() {
        forget?.();
        stopping.abort();
        return chunks.return(undefined);
      },
    };
  };
  const rebasing =
    (progress = latest) =>
    (offset: number): number =>
      Math.max(offset - progress.base, 0);
  return Object.assign(
    { [Symbol.asyncIterator]: read },
    { [ORIGIN]: origin, [REBASING]: rebasing },
  );
}
