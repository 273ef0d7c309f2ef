// Whether a text is a table or a log, and if so how it is laid out.
import { type ByteString, isByteStringError } from '@bytestring/bytes-core';
import { type ColumnSample, type Dialect, type RecordError, sniffSync } from '@bytestring/records';
import type { NamedEncoding } from '../input/encodings.js';
import { formatName } from '../input/formats.js';
import { type FirstRows, firstRows } from './first-rows.js';
import type { TableFacts } from './report.js';

export const NO_TABLE: TableFacts = { dialect: null, columns: null, ambiguity: null };

const DELIMITERS = ['\t', '|', ';', ','];
/** So many of the rows of a table have the same length. */
const REGULAR_ENOUGH = 0.8;
/** How JSON and XML start. Their lines may have equally many commas. */
const MARKUP = /^\s*(\{\s*("|$)|\[\s*([{["]|$)|<[?!a-z]\w*[\s>])/i;

function isTable(
  { names, rows }: FirstRows,
  columns: readonly ColumnSample[],
  { delimiter }: Dialect,
): boolean {
  const all = names ? [names, ...rows] : rows;
  const regular = all.filter(({ length }) => length === columns.length);
  if (columns.length < 2 || regular.length < REGULAR_ENOUGH * all.length) return false;
  if (MARKUP.test(all[0]![0]!)) return false;
  const hasNumbers = columns.some(({ isNumeric }) => isNumeric);
  return delimiter === 'whitespace' || delimiter === ' ' ? hasNumbers && rows.length > 1 : true;
}

/** Sentences have a space after each comma and semicolon, and no column of numbers. */
function isProse(head: ByteString, dialect: Dialect, columns: readonly ColumnSample[]): boolean {
  if (!/^[,;]$/.test(dialect.delimiter ?? ',') || columns.some(({ isNumeric }) => isNumeric))
    return false;
  const { rows } = firstRows(head, { ...dialect, header: false, trim: false, quote: false });
  return rows.every((row) => row.slice(1).every((field) => /^( [^"]|$)/.test(field)));
}

function tableUnder(head: ByteString, given: Dialect): TableFacts {
  const { dialect, names, columns, reasons } = sniffSync(head, given);
  const unknownLog = reasons.find(({ option, doubtful }) => option === 'format' && doubtful);
  if (unknownLog)
    return {
      ...NO_TABLE,
      ambiguity: `${unknownLog.message} Give its pattern to stats with --log-format PATTERN.`,
    };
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
  };
}

/** A complaint of `sniff` about the data is an answer here, not a failure. */
function attempt(head: ByteString, given: Dialect): TableFacts {
  try {
    return tableUnder(head, given);
  } catch (error) {
    if (!isByteStringError(error) || error.line === undefined) throw error;
    const isWorthTelling = error.code === 'AMBIGUOUS_VALUE' || error.code === 'LIMIT_EXCEEDED';
    return isWorthTelling ? { ...NO_TABLE, ambiguity: (error as RecordError).problem } : NO_TABLE;
  }
}

export function tableIn(head: ByteString, { name, encoding }: NamedEncoding): TableFacts {
  const given: Dialect = { encoding: name === 'ascii' ? 'utf-8' : encoding };
  const facts = attempt(head, given);
  const fits = (delimiter: string): boolean =>
    attempt(head, { ...given, delimiter }).dialect !== null;
  // The punctuation of prose makes ties too.
  return !facts.ambiguity?.includes('delimiter') || DELIMITERS.some(fits) ? facts : NO_TABLE;
}
