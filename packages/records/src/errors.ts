import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, type ErrorCode } from '@bytestring/bytes-core';
import { preview } from '@bytestring/bytes-core/extend';
import type { Dialect, RecordError } from './dialect.js';

/** Something that was guessed or left out. */
export interface Notice {
  /** The option that decides it, if one does. */
  readonly option?: keyof Dialect;
  readonly message: string;
}

/** What is wrong, apart from where. */
export interface RowProblem extends Pick<RecordError, 'code' | 'column' | 'problem' | 'option'> {
  readonly advice: string;
  /** Whether it ends the reading in spite of `onInvalid`. */
  readonly fatal?: boolean;
  readonly cause?: unknown;
  /** Set if the problem is not on the first line of its record. */
  readonly line?: number;
  readonly lastLine?: number | undefined;
}

/** Some input, as a message shows it, and where its record is. */
export interface Place extends Pick<RecordError, 'line' | 'text'> {
  readonly offset: number;
}

/** A `RecordError` as plain data, which is cheap to make and can cross threads. */
export type LocatedProblem = RowProblem & Place;

export function errorOf(located: LocatedProblem): RecordError {
  const { code, line, lastLine = line, offset, column, text, problem, option, advice } = located;
  const place = column === undefined ? '' : `, column ${columnName(column)}`;
  const span = lastLine > line ? ` The record runs to line ${lastLine}.` : '';
  const message = `Line ${line}${place}: ${problem}.${span} ${advice}`.trimEnd();
  const details = { line, offset, ...(located.cause !== undefined && { cause: located.cause }) };
  return Object.assign(new ByteStringError(code, message, details), {
    line,
    text,
    problem,
    ...(located.lastLine !== undefined && { lastLine }),
    ...(column !== undefined && { column }),
    ...(option !== undefined && { option }),
  });
}

/** Hands a bad row to `onInvalid`, or throws it. */
export function report(located: LocatedProblem, { onInvalid }: Dialect): void {
  if (!onInvalid || located.fatal) throw errorOf(located);
  onInvalid(errorOf({ ...located, advice: located.advice.replace(GO_ON, '') }));
}

export function rowProblem(
  code: ErrorCode,
  problem: string,
  option: keyof Dialect | undefined,
  advice: string,
): RowProblem {
  return { code, problem, option, advice };
}

export const GO_ON = 'To go on past bad rows, set onInvalid.';

const SHOWN_LENGTH = 60;
const PRINTED_LENGTH = 300;
/** What a terminal would act on or hide. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/gu;

function escape(char: string): string {
  return char < '\x7f'
    ? JSON.stringify(char).slice(1, -1)
    : `\\u{${char.codePointAt(0)!.toString(16)}}`;
}

/** Someone else's message, which may quote the input, made safe for a terminal and shortened. */
export function printable(message: string): string {
  const start = message.slice(0, PRINTED_LENGTH).replace(UNPRINTABLE, escape);
  return message.length > PRINTED_LENGTH ? `${start}…` : start;
}

/** Text as a message shows it: in quotes, escaped and shortened. Letters of any script stay. */
export function shown(text: string | ByteString): string {
  if (typeof text !== 'string') {
    const start = B.take(text, 4 * SHOWN_LENGTH + 4).toString();
    return start.slice(0, SHOWN_LENGTH).includes('\ufffd') ? preview(text) : shown(start);
  }
  const start = text.slice(0, SHOWN_LENGTH).replace(/["\\]/g, escape).replace(UNPRINTABLE, escape);
  return `"${start}"${text.length > SHOWN_LENGTH ? '...' : ''}`;
}

export function columnName(column: string | number): string {
  return typeof column === 'string' ? shown(column) : `${column} (from 0)`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function notText(field: ByteString, encoding: string): RowProblem {
  const problem = `${shown(field)} is not valid ${encoding}`;
  return rowProblem('INVALID_ENCODING', problem, 'encoding', "Set encoding to the file's.");
}

export function tooManyFields(limit: number): RowProblem {
  const problem = `the record has more than the limit of ${limit} fields`;
  return {
    ...rowProblem('LIMIT_EXCEEDED', problem, undefined, 'Check the line ends.'),
    fatal: true,
  };
}
