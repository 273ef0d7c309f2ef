// What can be wrong with a record as a whole.
import { type ByteString, from } from '@bytestring/bytes-core';
import { type Complaint, complaint, GO_ON, type Place, plural, shown } from '../errors.js';
import { MAX_FIELDS } from '../kernel/memory-map.js';
import { NOTHING_MORE } from '../syntax/log-line.js';
import type { Scan, Span } from '../syntax/machine.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Layout } from './layout.js';

export function checkLimits(
  scan: Scan,
  length: number,
  { maxLength }: Syntax,
): Complaint | undefined {
  if (scan.fields.length > MAX_FIELDS && scan.fields[MAX_FIELDS]!.end <= maxLength) {
    const problem = `the record has more than the limit of ${MAX_FIELDS} fields`;
    return {
      ...complaint('LIMIT_EXCEEDED', problem, undefined, 'Check the line ends.'),
      fatal: true,
    };
  }
  if (length <= maxLength) return undefined;
  const problem = `the record is longer than the limit of ${maxLength} bytes`;
  const advice = 'Check its quotes and the line ends, or raise maxRecordLength.';
  return { ...complaint('LIMIT_EXCEEDED', problem, 'maxRecordLength', advice), fatal: true };
}

export function checkQuotes({ state, strayText }: Scan, record: ByteString): Complaint | undefined {
  if (state === 'quoted') {
    const advice = 'If quotes are plain text in this file, set quote to false.';
    return complaint('UNEXPECTED_END', 'a quote opens here and is never closed', 'quote', advice);
  }
  if (strayText < 0) return undefined;
  const problem = `found ${shown(record.slice(strayText))} after a closing quote`;
  const advice = 'Double a quote that is part of the text, or set escape, or set quote to false.';
  return complaint('INVALID_SYNTAX', problem, 'quote', advice);
}

export function notALogLine(lacks: string, record: ByteString): Complaint {
  const problem = `expected ${lacks}, in the log line ${shown(record)}`;
  return lacks === NOTHING_MORE
    ? complaint('TRAILING_INPUT', problem, 'ragged', 'To pass over the rest, set ragged.')
    : complaint('INVALID_SYNTAX', problem, 'onInvalid', GO_ON);
}

export function tooFewFields(count: number, needed: number, record: ByteString): Complaint {
  const problem = `found ${plural(count, 'field')}, but ${needed} are needed, in ${shown(record)}`;
  const advice = 'Check the delimiter, or set ragged and make the column optional.';
  return complaint('INVALID_SYNTAX', problem, 'delimiter', advice);
}

export function checkWidth(
  fields: readonly Span[],
  record: ByteString,
  { names, width, needed }: Layout,
  { ragged }: Syntax,
): Complaint | undefined {
  const count = fields.length;
  const fits =
    count === width ||
    ragged === true ||
    (ragged === 'short' && fields.slice(width).every(({ start, end }) => start === end));
  if (fits) return count < needed ? tooFewFields(count, needed, record) : undefined;
  const model = names ? 'the header' : 'the first row';
  const problem = `found ${plural(count, 'field')}, but ${model} has ${width}, in ${shown(record)}`;
  const advice =
    count > width
      ? 'Put a field that holds the delimiter in quotes, or set ragged to true.'
      : 'If rows may be short, set ragged.';
  return complaint('INVALID_SYNTAX', problem, 'ragged', advice);
}

export function notText(field: ByteString, encoding: string): Complaint {
  const problem = `${shown(field)} is not valid ${encoding}`;
  return complaint('INVALID_ENCODING', problem, 'encoding', "Set encoding to the file's.");
}

/** Whether one of the first `count` fields of these lengths is empty, and so moves a later one. */
export function hasRunOfSpaces(lengths: readonly number[], count: number): boolean {
  const gap = lengths.indexOf(0);
  return gap >= 0 && gap < count && lengths.some((length, at) => at > gap && length > 0);
}

export function runOfSpaces(record: ByteString): Complaint {
  const problem = `the columns are padded, but each space starts a field, in ${shown(record)}`;
  const advice = 'To take a run of blanks for one, set delimiter to "whitespace".';
  return complaint('AMBIGUOUS_VALUE', problem, 'delimiter', advice);
}

/** The fields of a line, if quotes are plain text. */
export function plainFields(line: string, { delimiter }: Syntax): string[] {
  return delimiter ? line.split(String(from(delimiter))) : line.trim().split(/[ \t]+/);
}

/** Whether a record has several lines, each of which would be a whole row if quotes were text. */
export function swallowsRows(record: ByteString, width: number, syntax: Syntax): boolean {
  const lines = String(record).split(/[\r\n]+/);
  return lines.length > 1 && lines.every((line) => plainFields(line, syntax).length === width);
}

export function swallowedRows({ line }: Place): string {
  return `A quoted field on line ${line} takes in lines that look like rows.`;
}
