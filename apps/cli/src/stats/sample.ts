// The first rows of the input, from which its layout is worked out.
import * as B from '@bytestring/bytes-core';
import { type ByteString, isByteStringError } from '@bytestring/bytes-core';
import { linesSync, type ReaderSync } from '@bytestring/line-io';
import { FieldSplitter } from '@bytestring/line-io/fields';
import { isBlank, isComment } from './cells.js';

/** How much of the input, and how many rows of that, are looked at. */
export const SAMPLE_BYTES = 262_144;
const LARGEST_SAMPLE = 64 * SAMPLE_BYTES;
const SAMPLE_ROWS = 100;

export interface Row {
  readonly fields: readonly ByteString[];
  readonly line: number;
  readonly lastLine: number;
  /** Whether a space follows a delimiter, as in prose. */
  readonly spaced: boolean;
}

/** The first lines, and how many bytes it took to reach some that could be rows. */
export function sampleLines(
  reader: ReaderSync,
  skipped: number,
): readonly [lines: ByteString[], bytes: number] {
  for (let size = SAMPLE_BYTES; ; size *= 4) {
    const sample = reader.peek(size);
    const lines: ByteString[] = [];
    let useful = 0;
    for (const line of linesSync(sample, { newline: 'any', bom: 'keep' })) {
      if (
        lines.push(line) > skipped &&
        line.length > 0 &&
        !isComment(line) &&
        ++useful > 10 * SAMPLE_ROWS
      )
        break;
    }
    if (sample.length < size) return [lines, size];
    // The last line may be cut.
    if (useful > 2 || size >= LARGEST_SAMPLE) return [lines.slice(0, -1), size];
  }
}

export function rowsOf(lines: readonly ByteString[], skipped: number, delimiter: number): Row[] {
  const splitter = new FieldSplitter(delimiter, { trim: true });
  const rows: Row[] = [];
  for (let i = skipped, line = 0; i < lines.length && rows.length < SAMPLE_ROWS; i++) {
    if (!splitter.inQuotes && isComment(lines[i]!)) continue;
    if (!splitter.inQuotes) line = i + 1;
    const place = {
      line,
      lastLine: i + 1,
      spaced: B.includes(lines[i]!, B.pack([delimiter, 0x20])),
    };
    try {
      const fields = splitter.push(lines[i]!);
      if (fields && !isBlank(fields)) rows.push({ fields, ...place });
    } catch (error) {
      if (!isByteStringError(error, 'INVALID_SYNTAX')) throw error;
      rows.push({ fields: [lines[i]!], ...place });
    }
  }
  return rows;
}
