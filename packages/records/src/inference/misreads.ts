// Signs that delimited text is being read in the wrong dialect.
import { type ByteString, from } from '@bytestring/bytes-core';
import { type Place, type RowProblem, rowProblem, shown } from '../errors.js';
import type { Syntax } from '../formats/delimited/syntax.js';

/** Whether one of the first `count` fields of these lengths is empty, and so moves a later one. */
export function hasRunOfSpaces(lengths: readonly number[], count: number): boolean {
  const gap = lengths.indexOf(0);
  return gap >= 0 && gap < count && lengths.some((length, at) => at > gap && length > 0);
}

export function runOfSpaces(record: ByteString): RowProblem {
  const problem = `the columns are padded, but each space starts a field, in ${shown(record)}`;
  const advice = 'To take a run of blanks for one, set delimiter to "whitespace".';
  return rowProblem('AMBIGUOUS_VALUE', problem, 'delimiter', advice);
}

/** So much of a record or a comment is enough to judge it, and bounds the memory that this takes. */
export const JUDGED_BYTES = 262_144;

/** The fields of a line, if quotes are plain text. */
export function plainFields(line: string, { delimiter }: Syntax): string[] {
  return delimiter ? line.split(String(from(delimiter))) : line.trim().split(/[ \t]+/);
}

/** Whether a record has several lines, each of which would be a whole row if quotes were text. */
export function swallowsRows(record: ByteString, width: number, syntax: Syntax): boolean {
  const lines = String(record.slice(0, JUDGED_BYTES)).split(/[\r\n]+/);
  if (record.length > JUDGED_BYTES) lines.pop();
  return lines.length > 1 && lines.every((line) => plainFields(line, syntax).length === width);
}

export function swallowedRows({ line }: Place): string {
  return `A quoted field on line ${line} takes in lines that look like rows.`;
}
