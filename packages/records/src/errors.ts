import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, type ErrorCode } from '@bytestring/bytes-core';
import { preview } from '@bytestring/bytes-core/extend';
import type { Dialect, RecordError, RecordIssue } from './dialect.js';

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
  /** Set if there is more than this one. */
  readonly issues?: readonly RecordIssue[] | undefined;
  readonly fields?: readonly string[] | undefined;
}

/** Some input, as a message shows it, and where its record is. */
export interface Place extends Pick<RecordError, 'line' | 'text'> {
  readonly offset: number;
}

/** A `RecordError` as plain data, which is cheap to make and can cross threads. */
export type LocatedProblem = RowProblem & Place;

type MutableError = { -readonly [Key in keyof RecordError]: RecordError[Key] };

export const issueOf = ({ column, problem }: RowProblem): RecordIssue =>
  column === undefined ? { problem } : { column, problem };

export function errorOf(located: LocatedProblem, advice = located.advice): RecordError {
  const { code, line, lastLine, offset, column, text, problem, option, cause } = located;
  const place = column === undefined ? '' : `, column ${columnName(column)}`;
  const span =
    lastLine !== undefined && lastLine > line ? ` The record runs to line ${lastLine}.` : '';
  const message = `Line ${line}${place}: ${problem}.${span}${advice && ` ${advice}`}`;
  const details = cause === undefined ? { line, offset } : { line, offset, cause };
  const error = new ByteStringError(code, message, details) as MutableError;
  error.text = text;
  error.problem = problem;
  error.issues = located.issues ?? [issueOf(located)];
  error.fields = located.fields ?? [];
  if (lastLine !== undefined) error.lastLine = lastLine;
  if (column !== undefined) error.column = column;
  if (option !== undefined) error.option = option;
  return error;
}

/**
 * Hands a bad row to `onInvalid`, or throws it. An error that is handed over has no stack frames, since
 * they would show only the reader, and collecting them costs more than all else that a bad row needs.
 */
export function report(located: LocatedProblem, { onInvalid }: Dialect): void {
  if (!onInvalid || located.fatal) throw errorOf(located);
  const { advice } = located;
  const { stackTraceLimit } = Error;
  const mayOmitStack = canSetStackLimit();
  if (mayOmitStack) Error.stackTraceLimit = 0;
  const error = errorOf(
    located,
    advice.endsWith(GO_ON) ? advice.slice(0, -GO_ON.length - 1) : advice,
  );
  if (mayOmitStack) Error.stackTraceLimit = stackTraceLimit;
  onInvalid(error);
}

let isStackLimitWritable: boolean | undefined;
const canSetStackLimit = (): boolean =>
  (isStackLimitWritable ??=
    Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit')?.writable === true);

/**
 * A problem that is put into words only if someone asks, since a summary may only count it. It is
 * never fatal, and its record is one line.
 */
export type DeferredProblem = () => RowProblem;

export const worded = (problem: RowProblem | DeferredProblem): RowProblem =>
  typeof problem === 'function' ? problem() : problem;

/** A row that cannot be read. It is valid as long as the memory of `text` is. */
export class BadRow {
  /** The problem of the next column at fault. */
  private next: BadRow | undefined;

  constructor(
    private readonly found: RowProblem | DeferredProblem,
    private readonly line: number,
    private readonly offset: number,
    private readonly text: string | ByteString,
    private readonly column?: string | number,
  ) {}

  /** Whether leaving it out loses just this line. A quote that is left open may take many with it. */
  get isSkippable(): boolean {
    const { found, line } = this;
    if (typeof found === 'function') return true;
    return !found.fatal && (found.lastLine ?? line) === line && found.code !== 'UNEXPECTED_END';
  }

  get isFatal(): boolean {
    return (
      (typeof this.found !== 'function' && this.found.fatal === true) ||
      (this.next?.isFatal ?? false)
    );
  }

  /** Whether `column` is at fault, or the row as a whole. */
  concerns(column: string | number): boolean {
    return (
      this.column === undefined || this.column === column || (this.next?.concerns(column) ?? false)
    );
  }

  add(other: BadRow): void {
    if (this.next) this.next.add(other);
    else this.next = other;
  }

  /** The first problem counts, unless a later one is fatal. */
  located(fields?: readonly string[]): LocatedProblem {
    if (this.next?.isFatal) return this.next.located(fields);
    const found = worded(this.found);
    const { code, problem, option, advice, fatal, cause, lastLine, line = this.line } = found;
    const { offset, column = found.column } = this;
    const issues = this.next ? [{ column, problem }, ...this.next.issues()] : found.issues;
    const text = shown(this.text);
    return {
      code,
      problem,
      option,
      advice,
      fatal,
      cause,
      lastLine,
      column,
      line,
      offset,
      text,
      issues,
      fields,
    };
  }

  private issues(): RecordIssue[] {
    return [
      { column: this.column, problem: worded(this.found).problem },
      ...(this.next?.issues() ?? []),
    ];
  }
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

/** Text that needs no escapes. */
const PLAIN = /^[ !#-[\]-~]*$/;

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
    if (!PLAIN.test(start) && start.slice(0, SHOWN_LENGTH).includes('\ufffd')) return preview(text);
    text = start;
  }
  if (text.length <= SHOWN_LENGTH && PLAIN.test(text)) return `"${text}"`;
  const start = text.slice(0, SHOWN_LENGTH).replace(/["\\]/g, '\\$&').replace(UNPRINTABLE, escape);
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
