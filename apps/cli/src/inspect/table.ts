// Detects whether a text is a table or a log, and if so how it is laid out.
import type { ByteString } from '@bytestring/bytes-core';
import { type ColumnSample, type Dialect, sniffSync } from '@bytestring/records';
import { adviceFor, isRecordError } from '../input/advice.js';
import type { NamedEncoding } from '../input/encodings.js';
import { formatName } from '../input/formats.js';
import { type FirstRows, firstRows } from './first-rows.js';
import type { TableFacts } from './report.js';

/** `reading` is the dialect in which to read the table, if there is one. */
type FoundTable = TableFacts & { readonly reading?: Dialect };

export const NO_TABLE: FoundTable = { dialect: null, columns: null, ambiguity: null };

const DELIMITERS = ['\t', '|', ';', ','];
/** At least this share of the rows of a table must have the same number of fields. */
const MIN_REGULAR_SHARE = 0.8;
/** Matches the start of JSON or XML, whose lines may all happen to have the same number of commas. */
const MARKUP = /^\s*(\{\s*("|$)|\[\s*([{["]|$)|<[?!a-z]\w*[\s>])/i;

function isTable(
  { names, rows }: FirstRows,
  columns: readonly ColumnSample[],
  { delimiter }: Dialect,
): boolean {
  const all = names ? [names, ...rows] : rows;
  const regular = all.filter(({ length }) => length === columns.length);
  if (columns.length < 2 || regular.length < MIN_REGULAR_SHARE * all.length) return false;
  if (MARKUP.test(all[0]![0]!)) return false;
  const hasNumbers = columns.some(({ isNumeric }) => isNumeric);
  return delimiter === 'whitespace' || delimiter === ' ' ? hasNumbers && rows.length > 1 : true;
}

/** Prose has a space after each comma and semicolon, and no column of numbers. */
function isProse(head: ByteString, dialect: Dialect, columns: readonly ColumnSample[]): boolean {
  if (!/^[,;]$/.test(dialect.delimiter ?? ',') || columns.some(({ isNumeric }) => isNumeric))
    return false;
  const { rows } = firstRows(head, { ...dialect, header: false, trim: false, quote: false });
  return rows.every((row) => row.slice(1).every((field) => /^( [^"]|$)/.test(field)));
}

function detectTable(head: ByteString, given: Dialect): FoundTable {
  const { dialect, names, columns } = sniffSync(head, given);
  const { format, delimiter = ',', skipLines = 0, comment, decimal = '.' } = dialect;
  const isDelimited = (): boolean =>
    isTable(firstRows(head, dialect), columns, dialect) && !isProse(head, dialect, columns);
  if (!format && !isDelimited()) return NO_TABLE;
  return {
    dialect: {
      format: formatName(dialect) ?? null,
      delimiter: format ? ' ' : delimiter,
      header: !format && names !== undefined,
      skipLines,
      comment: typeof comment === 'string' ? comment : null,
      decimal,
    },
    columns: columns.map((column, i) => ({ position: i + 1, ...column })),
    ambiguity: null,
    reading: dialect,
  };
}

/** Like `detectTable`, but an error that `sniff` throws about the data becomes a result. */
function tryDetectTable(head: ByteString, given: Dialect): FoundTable {
  try {
    return detectTable(head, given);
  } catch (error) {
    if (!isRecordError(error)) throw error;
    const { code, problem, option, reason } = error;
    if (reason === 'unknown-log' || reason === 'container-log')
      return { ...NO_TABLE, ambiguity: `${problem}. ${adviceFor(error, given)!}` };
    // The punctuation of prose can also make the delimiter ambiguous, so that counts only if one yields a table.
    const fits = (delimiter: string): boolean =>
      tryDetectTable(head, { ...given, delimiter }).dialect !== null;
    const isReported =
      code === 'LIMIT_EXCEEDED' ||
      (code === 'AMBIGUOUS_VALUE' && (option !== 'delimiter' || DELIMITERS.some(fits)));
    return isReported ? { ...NO_TABLE, ambiguity: problem } : NO_TABLE;
  }
}

export function inspectTable(head: ByteString, { name, encoding }: NamedEncoding): FoundTable {
  return tryDetectTable(head, { encoding: name === 'ascii' ? 'utf-8' : encoding });
}
