import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkSize, delimiterBytes, findBom } from '@bytestring/bytes-core/extend';
import { fstatSync } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { type Delimiter, LF } from '../../options.js';
import { DONE, type MultiFileSource } from '../../sources/source.js';
import { ORIGIN } from '../../sources/traits.js';
import { onAbort, throwIfAborted } from '../../async/abort.js';
import { CHUNK_SIZE, DescriptorReader } from './descriptor-reader.js';
import { encodedDelimiter, joinedFiles } from './joined-files.js';
import { regularFile, withFile } from './regular-file.js';
import { nodePath, type Path } from '../paths.js';
import { errorCode, identityOf } from '../system.js';

/** Options of `follow`. */
export interface FollowOptions {
  /** The offset to start at. The default is 0. `'end'` starts just after the file's current last line end. */
  readonly start?: number | 'end' | undefined;
  /**
   * What ends a line. The default is LF. It is used to find the position for `start: 'end'`, and to end an
   * unfinished line for a `Reader` or a stream. `lines` and the other line functions end such a line with
   * their own delimiter.
   */
  readonly delimiter?: Delimiter | undefined;
  /** How many milliseconds to wait before polling a file that has no new data. The default is 100. */
  readonly interval?: number | undefined;
  /** Stops reading and throws the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** This many bytes before the position are read again, to check that the file has not been rewritten. */
const OVERLAP = 256;
/** How long a rotated file is still read once its successor has content. */
const GRACE_MS = 1000;

/** Returns the encoding indicated by the file's byte order mark, if it has one. */
function bomEncoding(fd: number): string | undefined {
  return findBom(new DescriptorReader(fd, 4, 0).nextSync() ?? B.empty)?.encoding;
}

function afterLastLine(fd: number, delimiter: ByteString): number {
  const lineEnd = encodedDelimiter(delimiter, bomEncoding(fd));
  const unit = lineEnd.length / delimiter.length;
  for (let end = fstatSync(fd).size, start; end > 0; end = start) {
    start = Math.max(end - CHUNK_SIZE, 0);
    let block = B.concat(
      new DescriptorReader(fd, CHUNK_SIZE, start, end - start + lineEnd.length - 1),
    );
    for (let at; (at = B.lastIndexOf(block, lineEnd)) >= 0;) {
      if ((start + at) % unit === 0) return start + at + lineEnd.length;
      block = B.take(block, at + lineEnd.length - 1);
    }
  }
  return 0;
}

/** One open file, read as it grows. */
class GrowingFile {
  /** The last bytes before `position`, if they have been read. */
  private recent: ByteString | undefined;

  constructor(
    readonly handle: FileHandle,
    private position: number,
  ) {}

  /** Returns the new bytes, which may be empty, or `undefined` if the file was truncated or rewritten. */
  async next(): Promise<ByteString | undefined> {
    const overlap = this.recent?.length ?? Math.min(this.position, OVERLAP);
    const from = this.position - overlap;
    // Allocate only what is needed: a live log grows in small steps, and each chunk keeps its whole buffer
    // alive.
    const size = Math.min(
      Math.max((await this.handle.stat()).size - from, overlap + 1),
      CHUNK_SIZE,
    );
    const bytes = (await new DescriptorReader(this.handle.fd, size, from).next()) ?? B.empty;
    if (bytes.length < overlap || !B.startsWith(bytes, this.recent ?? B.empty)) return undefined;
    this.recent = B.takeEnd(bytes, OVERLAP);
    this.position = from + bytes.length;
    return B.drop(bytes, overlap);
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

/** Yields the bytes of each file in turn, with an empty chunk at each rotation or truncation. */
async function* followFiles(
  path: string | Buffer,
  origin: number,
  interval: number,
  signal: AbortSignal,
): AsyncGenerator<ByteString> {
  let file = new GrowingFile(await open(path, 'r'), origin);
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
        file = new GrowingFile(file.handle, 0);
        yield B.empty;
      } else if (isDue) {
        const { handle } = file;
        file = new GrowingFile(successors.shift()!.handle, 0);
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

/**
 * Returns a source that follows a file as it grows, like `tail -F`, and never ends. The file must exist
 * when this is called. After a rotation, it reads the old file until the new one has had content for a
 * second, and then switches to the new one. After a truncation, it reads again from the start.
 *
 * When the source is read with `lines`, a half-written line is delivered only once its line end arrives. A
 * line that a rotation or truncation leaves unfinished is ended there, with the reader's delimiter and in
 * the file's encoding.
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
  { start = 0, delimiter = LF, interval = 100, signal }: FollowOptions = {},
): MultiFileSource {
  regularFile(path, 'follow');
  checkSize(interval, 1, 'interval');
  const lineEnd = delimiterBytes(delimiter, 'delimiter');
  const origin =
    start === 'end'
      ? withFile(path, (fd) => afterLastLine(fd, lineEnd))
      : checkSize(start, 0, "start (an offset or 'end')");
  const encoding = origin > 0 ? withFile(path, bomEncoding) : undefined;
  const read = (isJoined: boolean): AsyncIterator<ByteString> => {
    const stopping = new AbortController();
    const files = followFiles(nodePath(path), origin, interval, stopping.signal);
    const chunks = isJoined ? joinedFiles(files, lineEnd, encoding, origin) : files;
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
  };
  const source: MultiFileSource = {
    [Symbol.asyncIterator]: () => read(true),
    withBoundaries: () => ({ [Symbol.asyncIterator]: () => read(false) }),
  };
  return Object.assign(source, { [ORIGIN]: origin });
}
