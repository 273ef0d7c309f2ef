import { type ByteString, isByteStringError } from '@bytestring/bytes-core';
import { type Dialect, rowsSync } from '@bytestring/records';

const SAMPLE_ROWS = 100;

export interface FirstRows {
  readonly names: readonly string[] | undefined;
  readonly rows: readonly (readonly string[])[];
}

/** The header and the first good rows, of any lengths. `head` may be cut inside a row. */
export function firstRows(head: ByteString, dialect: Dialect): FirstRows {
  let names = typeof dialect.header === 'object' ? dialect.header : undefined;
  const rows: string[][] = [];
  const reading = { isPastHead: false };
  function* source(): Generator<ByteString> {
    yield head;
    reading.isPastHead = true;
  }
  const lenient: Dialect = {
    ...dialect,
    ragged: true,
    onHeader: (found) => (names = found),
    onInvalid: () => undefined,
    onProgress: undefined,
  };
  try {
    for (const row of rowsSync(source(), lenient)) {
      // A row that only the end of the head completes may be cut, so it is a last resort.
      if (reading.isPastHead && rows.length > 0) break;
      if (rows.push(row) === SAMPLE_ROWS) break;
    }
  } catch (error) {
    // A quote that is left open, or a broken header, ends the sample.
    if (!isByteStringError(error) || error.line === undefined) throw error;
  }
  return { names, rows };
}
