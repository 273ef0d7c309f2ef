// Each of these reads its source once, and closes it at the end, on an error, and on `break`.
import type { ByteString } from '@bytestring/bytes-core';
import {
  checkLineOptions,
  checkTextLineOptions,
  type LineOptions,
  type TextLineOptions,
} from '../options.js';
import type { Source, SourceSync } from '../sources/source.js';
import { asBytes, asText, Batches, BatchesSync } from './batcher.js';
import { LineIterator, LineIteratorSync } from './line-iterator.js';

/**
 * Iterates over the lines of `source`. A final line end does not start another line. Lines stay valid
 * indefinitely. Each shares memory with its chunk, so `copy` a line that you keep for a long time.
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
  checkLineOptions(options, 'lines');
  return new LineIterator(new Batches(source, options, asBytes), options.signal);
}

/**
 * The synchronous version of `lines`.
 *
 * @example
 * [...linesSync(utf8('a\r\n\nb'))]; // => [utf8('a'), utf8(''), utf8('b')]
 */
export function linesSync(
  source: SourceSync,
  options: LineOptions = {},
): IterableIterator<ByteString> {
  checkLineOptions(options, 'linesSync');
  return new LineIteratorSync(new BatchesSync(source, options, asBytes), options.signal);
}

/**
 * Iterates over the lines of `source` as strings. By default, invalid text throws an error that has its
 * line number and offset.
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
  checkTextLineOptions(options, 'textLines');
  return new LineIterator(new Batches(source, options, asText), options.signal);
}

/**
 * The synchronous version of `textLines`.
 *
 * @example
 * [...textLinesSync(hex('800a'), { encoding: 'windows-1252' })]; // => ['€']
 */
export function textLinesSync(
  source: SourceSync,
  options: TextLineOptions = {},
): IterableIterator<string> {
  checkTextLineOptions(options, 'textLinesSync');
  return new LineIteratorSync(new BatchesSync(source, options, asText), options.signal);
}

/** Iterates over arrays of lines as they arrive, at the cost of one promise per array. No array is empty. */
export function lineBatches(
  source: Source,
  options: LineOptions = {},
): AsyncIterableIterator<ByteString[]> {
  checkLineOptions(options, 'lineBatches');
  return new Batches(source, options, asBytes);
}

/** The synchronous version of `lineBatches`. */
export function lineBatchesSync(
  source: SourceSync,
  options: LineOptions = {},
): IterableIterator<ByteString[]> {
  checkLineOptions(options, 'lineBatchesSync');
  return new BatchesSync(source, options, asBytes);
}
