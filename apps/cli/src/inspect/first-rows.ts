import { type ByteString, isByteStringError } from '@bytestring/bytes-core';
import { type Dialect, rowsSync } from '@bytestring/records';

const SAMPLE_ROWS = 100;

export interface FirstRows {
  readonly names: readonly string[] | undefined;
  readonly rows: readonly (readonly string[])[];
}

/** Returns the header and the first valid rows, whatever their lengths. `head` may end inside a row. */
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
      // A row that ends where `head` ends may be truncated, so it is used only if there is no other.
      if (reading.isPastHead && rows.length > 0) break;
      if (rows.push(row) === SAMPLE_ROWS) break;
    }
  } catch (error) {
    // An unclosed quote or an invalid header ends the sample.
    if (!isByteStringError(error) || error.line === undefined) throw error;
  }
  return { names, rows };
}
