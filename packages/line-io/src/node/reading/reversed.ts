// Reads a regular file from its end.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  checkSize,
  findBom,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { closeSync, fstatSync, openSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { throwIfAborted } from '../../async/abort.js';
import { BackwardSplitter } from '../../lines/backwards.js';
import type { LineOptions } from '../../options.js';
import { fileChanged, OVERLAP } from './change-detector.js';
import { CHUNK_SIZE, DescriptorReader } from './descriptor-reader.js';
import { hasTrueSize, regularFile } from './regular-file.js';
import { nodePath, type Path } from '../paths.js';

/** The options of `lines` that apply when reading backwards. */
export type ReversedOptions = Pick<
  LineOptions,
  'newline' | 'delimiter' | 'keepEnds' | 'maxLineLength' | 'bom' | 'signal'
>;

const OPTIONS: OptionNames<ReversedOptions> = {
  newline: true,
  delimiter: true,
  keepEnds: true,
  maxLineLength: true,
  bom: true,
  signal: true,
};

function checkArguments(path: Path, options: ReversedOptions, caller: string): void {
  checkOptions(options, OPTIONS, caller);
  regularFile(path, caller);
}

/** Chooses the next block to read, and splits it into lines. */
class BackwardReader {
  private readonly splitter: BackwardSplitter;
  private readonly origin: number;
  /** The block that is being read. A pseudo-file is one block, of unknown length. */
  private start: number;
  private end = 0;
  /** The start of the previous block, which is read again to check that the file has not changed. */
  private following = B.empty;

  constructor(
    private readonly fd: number,
    private readonly options: ReversedOptions,
  ) {
    this.splitter = new BackwardSplitter(options);
    const { size } = fstatSync(fd);
    this.start = hasTrueSize(fd, size) ? size : Infinity;
    const detectsBom = checkChoice(options.bom ?? 'auto', ['auto', 'keep'], 'bom') === 'auto';
    const bom = detectsBom
      ? findBom(new DescriptorReader(fd, 4, 0).nextSync() ?? B.empty)
      : undefined;
    if (bom && bom.encoding !== 'utf-8') {
      const message = `The file is ${bom.encoding.toUpperCase()}, which cannot be read from its end. Use lines to read it from the start.`;
      throw new ByteStringError('UNSUPPORTED_ENCODING', message, { offset: 0 });
    }
    this.origin = bom?.length ?? 0;
  }

  /** Blocks grow with the length of an unfinished line, which keeps the time linear. */
  nextBlock(): DescriptorReader | undefined {
    const { origin, start: end } = this;
    throwIfAborted(this.options.signal);
    if (end <= origin) return undefined;
    const size = Math.max(CHUNK_SIZE, this.splitter.pending.length);
    this.start = end === Infinity ? origin : Math.max(end - size, origin);
    this.end = end;
    const overlap = this.following.length;
    return new DescriptorReader(this.fd, size + overlap, this.start, end - this.start + overlap);
  }

  *linesOf(chunks: ByteString[]): Generator<ByteString> {
    const { start, end, origin } = this;
    const [block, following] = B.splitAt(B.concat(chunks), end - start);
    const length = block.length + following.length;
    if (end !== Infinity && length < end - start + this.following.length)
      throw fileChanged(undefined, 'truncated', start + length);
    if (!following.equals(this.following)) throw fileChanged(undefined, 'rewritten', end);
    this.following = B.take(block, OVERLAP);
    for (const line of this.splitter.push(block, start, start === origin)) {
      throwIfAborted(this.options.signal);
      yield line;
    }
  }
}

/**
 * Iterates over the lines of a regular file from last to first, in constant memory. The file is closed
 * however the iteration ends. Data that is appended in the meantime is not read.
 */
export async function* linesReversed(
  path: Path,
  options: ReversedOptions = {},
): AsyncIterableIterator<ByteString> {
  checkArguments(path, options, 'linesReversed');
  const handle = await open(nodePath(path), 'r');
  try {
    const reader = new BackwardReader(handle.fd, options);
    for (let block; (block = reader.nextBlock());) {
      const chunks = [];
      for (let chunk; (chunk = await block.next());) chunks.push(chunk);
      for (const line of reader.linesOf(chunks)) yield line;
    }
  } finally {
    await handle.close();
  }
}

/** The synchronous version of `linesReversed`. */
export function* linesReversedSync(
  path: Path,
  options: ReversedOptions = {},
): IterableIterator<ByteString> {
  checkArguments(path, options, 'linesReversed');
  const fd = openSync(nodePath(path), 'r');
  try {
    const reader = new BackwardReader(fd, options);
    for (let block; (block = reader.nextBlock());) yield* reader.linesOf([...block]);
  } finally {
    closeSync(fd);
  }
}

/**
 * Returns the last `count` lines of a regular file, in file order. It reads only as far back as necessary.
 *
 * @example
 * (await lastLines('orders.csv', 1)).map(String); // => ['4,Lagos,Lagoon Traders,12,64.00']
 */
export async function lastLines(
  path: Path,
  count: number,
  options: ReversedOptions = {},
): Promise<ByteString[]> {
  const found: ByteString[] = [];
  checkArguments(path, options, 'lastLines');
  if (checkSize(count, 0, 'lastLines') === 0) return found;
  for await (const line of linesReversed(path, options)) if (found.push(line) === count) break;
  return found.reverse();
}

/**
 * The synchronous version of `lastLines`.
 *
 * @example
 * lastLinesSync('orders.csv', 2).map((line) => line.slice(0, 1)); // => [utf8('3'), utf8('4')]
 */
export function lastLinesSync(
  path: Path,
  count: number,
  options: ReversedOptions = {},
): ByteString[] {
  const found: ByteString[] = [];
  checkArguments(path, options, 'lastLines');
  if (checkSize(count, 0, 'lastLines') === 0) return found;
  for (const line of linesReversedSync(path, options)) if (found.push(line) === count) break;
  return found.reverse();
}
