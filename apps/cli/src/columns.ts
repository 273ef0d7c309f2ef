// The columns of a delimited file, each with a value to know it by.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { type NumberFormat, readDouble } from '@bytestring/numeric-read';
import { type Dialect, rowsSync } from '@bytestring/records';
import { guessEncoding } from '@bytestring/text-convert';

export interface ColumnSample {
  /** From 1. */
  position: number;
  name: string | null;
  /** As it is in the file, so escape it. It is empty if the first rows have no value here. */
  sample: string;
  /** Whether most of the values are numbers, amounts or percentages. */
  isNumeric: boolean;
}

const SAMPLE_ROWS = 100;

const MISSING = /^(NA|#?N\/A|NULL|NaN|\?|-|\*\*\*|)$/;
/** A currency, a percent sign or an accountant's brackets, and what groups digits under either mark. */
const ADORNMENT = /^\(|\)$|\p{Sc}|%$|[\s'’](?=\d{3}(?!\d))/gu;
const FORMATS: readonly NumberFormat[] = [
  { decimal: '.', grouping: ',' },
  { decimal: ',', grouping: '.' },
];

function isNumber(value: string): boolean {
  const bare = B.utf8(value.replace(ADORNMENT, '').replace('−', '-').trim());
  return FORMATS.some((format) => readDouble(bare, format)?.rest.length === 0);
}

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
  const guess = dialect.encoding ?? guessEncoding(head);
  const lenient: Dialect = {
    ...dialect,
    encoding: guess === 'ascii' ? undefined : guess,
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
    if (!B.isByteStringError(error) || error.line === undefined) throw error;
  }
  return { names, rows };
}

/** The commonest number of fields, and of two such the larger. */
function usualWidth(rows: FirstRows['rows']): number {
  const widths = rows.map(({ length }) => length);
  const frequency = (width: number): number => widths.filter((each) => each === width).length;
  return [...new Set(widths)].sort((a, b) => frequency(b) - frequency(a) || b - a)[0] ?? 0;
}

export function columnsOf({ names, rows }: FirstRows): ColumnSample[] {
  return Array.from({ length: names?.length ?? usualWidth(rows) }, (_, index) => {
    const fields = rows.map((row) => row[index]?.trim() ?? '');
    const values = fields.filter((field) => !MISSING.test(field));
    const numbers = values.filter(isNumber);
    const isNumeric = 2 * numbers.length > values.length;
    const typical = isNumeric ? numbers[0] : values.find((value) => !numbers.includes(value));
    return {
      position: index + 1,
      name: names?.[index] ?? null,
      sample: typical ?? fields.find((field) => field !== '') ?? '',
      isNumeric,
    };
  });
}

/** The columns of the file that starts with `head`, which may be cut inside a row. */
export function sampleColumns(head: ByteString, dialect: Dialect): ColumnSample[] {
  return columnsOf(firstRows(head, dialect));
}
