import { type ByteString, every } from '@bytestring/bytes-core';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { BadRow, type DeferredProblem, type Place, type RowProblem, excerpt } from '../errors.js';
import { isBlank } from './bytes.js';
import type { Scan } from './framing.js';
import { BARE } from './kernel/memory-map.js';
import type { Window } from './window.js';

/** The bounds of a field's content, relative to the start of its record. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** One of the kinds of cell in `memory-map.ts`. */
  readonly kind: number;
  /** Whether the field contains something that the format's `unescape` would change. */
  readonly escaped: boolean;
}

export const span = (start: number, end: number, kind = BARE, escaped = false): Span => ({
  start,
  end,
  kind,
  escaped,
});

/** A record or a comment that is not yet split. It is valid until the window moves. */
export class RawRecord<S extends Scan = Scan> {
  /** The record as it is written, without its line end. */
  readonly text: ByteString;
  /** Its position in the window. */
  readonly start: number;
  isComment = false;
  /** How many NUL bytes were dropped before it. */
  droppedNuls = 0;
  /** Set if the record exceeds a limit. The record may then be incomplete, and must not be split. */
  limitProblem: RowProblem | undefined;
  private readonly offset: number;

  constructor(
    { data, start, offset }: Window,
    readonly line: number,
    readonly scan: S,
    length: number,
  ) {
    this.start = start;
    this.offset = offset + start;
    this.text = unsafeFromParts(data, start, length);
  }

  get place(): Place {
    return { line: this.line, offset: this.offset, text: excerpt(this.text) };
  }

  get isWhitespaceOnly(): boolean {
    return every(this.text, isBlank);
  }

  asBadRow(problem: RowProblem | DeferredProblem): BadRow {
    return new BadRow(problem, this.line, this.offset, this.text);
  }
}

/**
 * Returns the unescaped contents of some fields. They may share memory with `text`. An absent field is
 * empty.
 */
export function contentsOf(
  text: ByteString,
  fields: readonly (Span | undefined)[],
  format: { unescape(data: Uint8Array, start: number, end: number, to: number): number },
): ByteString[] {
  return [...fields].map((field) => {
    const { start, end, escaped } = field ?? span(0, 0);
    if (!escaped) return text.slice(start, end);
    const copy = text.slice(start, end).toUint8Array();
    return unsafeFromParts(copy, 0, format.unescape(copy, 0, copy.length, 0));
  });
}
