// Each of these reads its source once, and closes it at the end, on an error, and on `break`.
import type { ByteString } from '@bytestring/bytes-core';
import type { LineOptions, TextLineOptions } from '../options.js';
import type { Source, SourceSync } from '../sources/source.js';
import { asBytes, asText, Batches, BatchesSync } from './batcher.js';
import { OneByOne, OneByOneSync } from './one-by-one.js';

/**
 * The lines of `source`. A final line end starts no new line. A line stays valid for ever, and
 * shares memory with its chunk: `copy` one that is kept for long.
 *
 * @example
 * const seen = [];
 * for await (const line of lines(utf8('a\r\nb'))) seen.push(line);
 * seen; // => [utf8('a'), utf8('b')]
 */
export function lines(
  source: Source,
  options: LineOptions = {},
): AsyncIterableIterator<ByteString> {
  return new OneByOne(new Batches(source, options, asBytes), options.signal);
}

/**
 * As `lines`, without waiting for a promise.
 *
 * @example
 * [...linesSync(utf8('a\r\n\nb'))]; // => [utf8('a'), utf8(''), utf8('b')]
 */
export function linesSync(
  source: SourceSync,
  options: LineOptions = {},
): IterableIterator<ByteString> {
  return new OneByOneSync(new BatchesSync(source, options, asBytes), options.signal);
}

/**
 * The lines of `source` as strings. Invalid text throws with its line and offset, by default.
 *
 * @example
 * const events = [];
 * const source = new Blob(['{"id":1}\n{"id":2}\n']);
 * for await (const line of textLines(source)) events.push(JSON.parse(line));
 * events; // => [{ id: 1 }, { id: 2 }]
 */
export function textLines(
  source: Source,
  options: TextLineOptions = {},
): AsyncIterableIterator<string> {
  return new OneByOne(new Batches(source, options, asText), options.signal);
}

/**
 * As `textLines`, without waiting for a promise.
 *
 * @example
 * [...textLinesSync(hex('800a'), { encoding: 'windows-1252' })]; // => ['€']
 */
export function textLinesSync(
  source: SourceSync,
  options: TextLineOptions = {},
): IterableIterator<string> {
  return new OneByOneSync(new BatchesSync(source, options, asText), options.signal);
}

/** The lines in arrays, as they arrive, at the cost of one promise for each. None is empty. */
export function lineBatches(
  source: Source,
  options: LineOptions = {},
): AsyncIterableIterator<ByteString[]> {
  return new Batches(source, options, asBytes);
}

/** As `lineBatches`, without waiting for a promise. */
export function lineBatchesSync(
  source: SourceSync,
  options: LineOptions = {},
): IterableIterator<ByteString[]> {
  return new BatchesSync(source, options, asBytes);
}
