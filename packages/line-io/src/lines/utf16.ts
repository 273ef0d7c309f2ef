import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  cutAtFaults,
  utf16Boundary,
  utf16SequenceAt,
  utf16ToUtf8,
} from '@bytestring/bytes-core/extend';
import { ByteQueue } from '../byte-queue.js';

/** Converts UTF-16 to UTF-8, one chunk at a time. */
export class Utf16Transcoder {
  /** The position in the input of the first invalid unit. Nothing after it is converted. */
  invalidOffset: number | undefined;
  /** The start of a character that was incomplete at the end of the last chunk. */
  private incomplete = B.empty;
  /** The most recent input, as far back as `sourceOf` may need. */
  private readonly recent = new ByteQueue();
  private received: number;

  constructor(
    readonly encoding: 'utf-16le' | 'utf-16be',
    private readonly lenient: boolean,
    private offset: number,
  ) {
    this.received = offset;
  }

  /** `unused` is the number of bytes of earlier output that may still be passed to `sourceOf`. */
  convert(chunk: ByteString, last: boolean, unused: number): ByteString {
    const { recent } = this;
    if (chunk.length > 0)
      recent.take(Math.max(recent.length - 2 * unused - this.incomplete.length, 0));
    recent.append(chunk);
    this.received += chunk.length;

    const bigEndian = this.encoding === 'utf-16be';
    const input = B.append(this.incomplete, chunk);
    const [whole, incomplete] = B.splitAt(
      input,
      last ? input.length : utf16Boundary(input, bigEndian),
    );
    const output = utf16ToUtf8(whole, bigEndian) ?? this.convertWithInvalid(whole, bigEndian);
    this.incomplete = incomplete;
    this.offset += whole.length;
    return output;
  }

  /** Returns the input that produced `tail`, which is the end of the output, and any input after that. */
  sourceOf(tail: ByteString): ByteString {
    const unconverted = this.received - (this.invalidOffset ?? this.offset);
    return B.takeEnd(this.recent.bytes, 2 * B.toStringLossy(tail).length + unconverted);
  }

  private convertWithInvalid(bytes: ByteString, bigEndian: boolean): ByteString {
    const runs: ByteString[] = [];
    const measure = (view: Uint8Array, at: number): number => utf16SequenceAt(view, at, bigEndian);
    cutAtFaults(bytes, measure, (start, end, invalidEnd) => {
      runs.push(utf16ToUtf8(bytes.slice(start, end), bigEndian)!);
      if (!this.lenient && invalidEnd > end) this.invalidOffset = this.offset + end;
      return this.lenient;
    });
    return B.join(runs, B.utf8('\ufffd'));
  }
}
