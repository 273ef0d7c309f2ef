import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  cutAtFaults,
  utf16Boundary,
  utf16SequenceAt,
  utf16ToUtf8,
} from '@bytestring/bytes-core/extend';
import { ByteQueue } from '../byte-queue.js';

/** Turns UTF-16 into UTF-8, a chunk at a time. */
export class Utf16Transcoder {
  /** The position in the input of the first invalid unit. Nothing after it is converted. */
  faultAt: number | undefined;
  /** The start of a character that the last chunk cut. */
  private held = B.empty;
  /** The end of the input, as far back as it may be asked for. */
  private readonly recent = new ByteQueue();
  private received: number;

  constructor(
    readonly encoding: 'utf-16le' | 'utf-16be',
    private readonly lenient: boolean,
    private offset: number,
  ) {
    this.received = offset;
  }

  /** `unused` is how much of the earlier output `sourceOf` may yet be asked about. */
  convert(chunk: ByteString, last: boolean, unused: number): ByteString {
    const { recent } = this;
    if (chunk.length > 0) recent.take(Math.max(recent.length - 2 * unused - this.held.length, 0));
    recent.append(chunk);
    this.received += chunk.length;

    const bigEndian = this.encoding === 'utf-16be';
    const input = B.append(this.held, chunk);
    const [whole, held] = B.splitAt(input, last ? input.length : utf16Boundary(input, bigEndian));
    const output = utf16ToUtf8(whole, bigEndian) ?? this.convertAroundFaults(whole, bigEndian);
    this.held = held;
    this.offset += whole.length;
    return output;
  }

  /** The input that became `tail`, the end of the output, and any input after that. */
  sourceOf(tail: ByteString): ByteString {
    const unconverted = this.received - (this.faultAt ?? this.offset);
    return B.takeEnd(this.recent.bytes, 2 * tail.toString().length + unconverted);
  }

  private convertAroundFaults(bytes: ByteString, bigEndian: boolean): ByteString {
    const runs: ByteString[] = [];
    const measure = (view: Uint8Array, at: number): number => utf16SequenceAt(view, at, bigEndian);
    cutAtFaults(bytes, measure, (start, end, faultEnd) => {
      runs.push(utf16ToUtf8(bytes.slice(start, end), bigEndian)!);
      if (!this.lenient && faultEnd > end) this.faultAt = this.offset + end;
      return this.lenient;
    });
    return B.join(runs, B.utf8('\ufffd'));
  }
}
