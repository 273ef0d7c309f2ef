// Signs that delimited text is being read in the wrong dialect.
import { type ByteString, from, toStringLossy } from '@bytestring/bytes-core';
import { type Place, type RowProblem, rowProblem, excerpt } from '../errors.js';
import type { Syntax } from '../formats/delimited/syntax.js';

/**
 * Returns whether one of the first `count` fields is empty and is followed by a field that is not. With
 * one space as the delimiter, that means that padding has shifted a column.
 */
export function hasRunOfSpaces(lengths: readonly number[], count: number): boolean {
  const gap = lengths.indexOf(0);
  return gap >= 0 && gap < count && lengths.some((length, at) => at > gap && length > 0);
}

export function paddingProblem(record: ByteString): RowProblem {
  const problem = `the columns are padded, but each space starts a field, in ${excerpt(record)}`;
  const advice =
    'To treat a run of spaces and tabs as one delimiter, set delimiter to "whitespace".';
  return rowProblem('AMBIGUOUS_VALUE', problem, 'delimiter', advice);
}

/** Only this much of a record or a comment is inspected, which is enough and bounds the memory used. */
export const MAX_INSPECTED_BYTES = 262_144;

/** Splits a line into fields, treating quotes as plain text. */
export function plainFields(line: string, { delimiter }: Syntax): string[] {
  return delimiter ? line.split(String(from(delimiter))) : line.trim().split(/[ \t]+/);
}

/**
 * Returns whether a record has several lines, each of which would be a whole row if quotes were plain
 * text.
 */
export function quotesHideRows(record: ByteString, width: number, syntax: Syntax): boolean {
  const lines = toStringLossy(record.slice(0, MAX_INSPECTED_BYTES)).split(/[\r\n]+/);
  if (record.length > MAX_INSPECTED_BYTES) lines.pop();
  return lines.length > 1 && lines.every((line) => plainFields(line, syntax).length === width);
}

export function hiddenRowsMessage({ line }: Place): string {
  return `A quoted field on line ${line} contains lines that look like rows.`;
}
