import { closeSync, fsync, fsyncSync, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { abortable, Feed, FeedSync } from '../feed.js';
import { isChunk, type Source, type SourceSync } from '../source.js';
import { WriterSync } from '../writer/writer-sync.js';
import { Writer } from '../writer/writer.js';
import { descriptor } from './descriptors.js';
import { byReplacing, type Destination, inPlace } from './destination.js';
import { nodePath, type Path } from './paths.js';

/** Options of `writeFile`. */
export interface WriteFileOptions {
  /**
   * Writes a temporary file and renames it, so that the old content stays whole until the new is.
   * The mode is kept, and a symbolic link is followed; other hard links keep the old content.
   *
   * Left unset, it applies when lazy or chunked output replaces a file that has content, because that
   * output may be read from the file itself. `false` always writes in place.
   */
  readonly atomic?: boolean | undefined;
  /** Stops the writing with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

type Open = () => Destination;

function overwriting(path: Path, output: Source, { atomic }: WriteFileOptions): Open {
  return () => {
    const name = nodePath(path);
    const streamed = !isChunk(output);
    const replaces =
      atomic ?? (streamed && Boolean(statSync(name, { throwIfNoEntry: false })?.size));
    return replaces ? byReplacing(name) : inPlace(name, false, streamed);
  };
}

function appending(path: Path, output: Source): Open {
  return () => inPlace(nodePath(path), true, !isChunk(output));
}

async function pour(output: Source, open: Open, signal?: AbortSignal): Promise<void> {
  const feed = new Feed(output);
  let destination: Destination | undefined;
  try {
    const { fd, durable } = (destination = open());
    try {
      const writer = new Writer(descriptor(fd));
      let chunk = await abortable(feed.next(), signal);
      destination.begin();
      for (; chunk; chunk = await abortable(feed.next(), signal)) await writer.write(chunk);
      await writer.flush();
      if (durable) await promisify(fsync)(fd);
      signal?.throwIfAborted();
    } finally {
      closeSync(fd);
    }
    destination.commit();
  } finally {
    destination?.cleanUp();
    await feed.close();
  }
}

function pourSync(output: SourceSync, open: Open, signal?: AbortSignal): void {
  const feed = new FeedSync(output);
  let destination: Destination | undefined;
  try {
    const { fd, durable } = (destination = open());
    try {
      const writer = new WriterSync(descriptor(fd));
      let chunk = feed.next();
      signal?.throwIfAborted();
      destination.begin();
      for (; chunk; chunk = feed.next()) {
        writer.write(chunk);
        signal?.throwIfAborted();
      }
      writer.flush();
      if (durable) fsyncSync(fd);
    } finally {
      closeSync(fd);
    }
    destination.commit();
  } finally {
    destination?.cleanUp();
    feed.close();
  }
}

/**
 * Replaces a file's content with strict or lazy bytes, a `Builder`, a stream or any chunks, in flat
 * memory.
 */
export function writeFile(
  path: Path,
  output: Source,
  options: WriteFileOptions = {},
): Promise<void> {
  return pour(output, overwriting(path, output, options), options.signal);
}

/** As `writeFile`, without a promise. */
export function writeFileSync(
  path: Path,
  output: SourceSync,
  options: WriteFileOptions = {},
): void {
  pourSync(output, overwriting(path, output, options), options.signal);
}

/** Adds `output` to the end of a file, which is created if need be. */
export function appendFile(path: Path, output: Source): Promise<void> {
  return pour(output, appending(path, output));
}

/** As `appendFile`, without a promise. */
export function appendFileSync(path: Path, output: SourceSync): void {
  pourSync(output, appending(path, output));
}
