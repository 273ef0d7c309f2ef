import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { bomIsUndecided, checkChoice, findBom } from '@bytestring/bytes-core/extend';
import type { TextEncoding, TextLineOptions } from '../options.js';
import type { Leftover } from '../sources/leftover.js';
import { headOf, originOf } from '../sources/traits.js';
import { FILE_BOUNDARY } from './boundaries.js';
import { type Emit, Splitter } from './splitter.js';
import { Utf16Transcoder } from './utf16.js';

const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'latin1', 'ascii', 'windows-1252'] as const;

/**
 * The core of every line function. It handles the byte order mark, converts UTF-16, and then splits lines.
 */
export class Pipeline {
  readonly splitter: Splitter;
  readonly lenient: boolean;
  /** The encoding of the input. Lines from UTF-16 come out as UTF-8. */
  encoding: TextEncoding;
  /** How many boundaries between files have been passed. */
  boundaries = 0;
  /** The first bytes, while they may still be a byte order mark. */
  private head: ByteString | undefined = B.empty;
  private bom = B.empty;
  private transcoder: Utf16Transcoder | undefined;
  private detectsBom: boolean;
  private bytes = 0;
  private origin: number;

  constructor(
    private readonly options: TextLineOptions,
    source: unknown,
  ) {
    const origin = (this.origin = originOf(source));
    const { encoding = 'utf-8', onError = 'throw', bom = 'auto' } = options;
    this.splitter = new Splitter(options);
    this.splitter.offset = origin;
    this.encoding = checkChoice(encoding, ENCODINGS, 'encoding');
    this.lenient = checkChoice(onError, ['throw', 'replace'], 'onError') === 'replace';
    this.detectsBom = checkChoice(bom, ['auto', 'keep'], 'bom') === 'auto' && origin === 0;
    // A file that is followed from some later point still has its mark at the start.
    const [head] = (bom === 'auto' && headOf(source)) || [];
    const marked = head && findBom(head)?.encoding;
    if (marked === 'utf-16le' || marked === 'utf-16be') this.encoding = marked;
  }

  /** Where the first line starts, once it has been found. */
  get firstOffset(): number {
    return this.origin + this.bom.length;
  }

  /** Takes the next chunk, `FILE_BOUNDARY`, or `undefined` for the end of the input. */
  push(chunk: ByteString | undefined, emit: Emit): void {
    const { splitter, options } = this;
    const isBoundary = chunk === FILE_BOUNDARY;
    const last = isBoundary || chunk === undefined;
    const bytes = last ? B.empty : chunk;
    const body = this.afterBom(bytes, last);
    const { transcoder } = this;

    splitter.push(
      transcoder ? transcoder.convert(body, last, splitter.unfinishedLength) : body,
      emit,
    );
    if (transcoder?.invalidOffset !== undefined) {
      throw invalidText(
        transcoder.encoding,
        'a lone surrogate or an odd last byte',
        splitter.lines + 1,
        transcoder.invalidOffset,
      );
    }
    if (isBoundary) this.nextFile(emit);
    else if (last) splitter.end(emit);

    this.bytes += bytes.length;
    options.onProgress?.({ bytes: this.bytes, lines: splitter.lines });
  }

  /** Returns the input that follows the first `lines` lines. */
  after(lines: number): Leftover {
    if (this.head) return { bytes: this.head };
    const { transcoder } = this;
    const { bytes, afterCr } = this.splitter.after(lines);
    const rest = transcoder ? transcoder.sourceOf(bytes) : bytes;
    return {
      bytes: lines === 0 ? B.append(this.bom, rest) : rest,
      afterCr: afterCr && !transcoder,
    };
  }

  /** A file without a byte order mark has the encoding of the one before it. */
  private nextFile(emit: Emit): void {
    this.splitter.endFile(emit);
    this.boundaries++;
    this.origin = 0;
    this.detectsBom = this.options.bom !== 'keep';
    this.head = B.empty;
    this.transcoder = undefined;
  }

  private afterBom(chunk: ByteString, last: boolean): ByteString {
    if (this.head === undefined) return chunk;
    const head = (this.head = B.append(this.head, chunk));
    if (this.detectsBom && !last && bomIsUndecided(head)) return B.empty;

    const { encoding, length } = (this.detectsBom ? findBom(head) : undefined) ?? {
      encoding: this.encoding,
      length: 0,
    };
    if (encoding === 'utf-32le' || encoding === 'utf-32be') {
      const message = `The input is ${encoding.toUpperCase()}, which cannot be read as lines. Convert it to UTF-8 first.`;
      throw new ByteStringError('UNSUPPORTED_ENCODING', message, { offset: 0, line: 1 });
    }
    this.head = undefined;
    this.bom = B.copy(B.take(head, length));
    this.encoding = encoding;
    this.splitter.offset += length;
    if (encoding === 'utf-16le' || encoding === 'utf-16be') {
      this.transcoder = new Utf16Transcoder(encoding, this.lenient, this.splitter.offset);
    }
    return B.drop(head, length);
  }
}

export function invalidText(
  encoding: string,
  found: string,
  line: number,
  offset: number,
): ByteStringError {
  const message = `Line ${line} is not valid ${encoding.toUpperCase()}: found ${found} at offset ${offset}.`;
  return new ByteStringError('INVALID_ENCODING', message, { line, offset });
}
