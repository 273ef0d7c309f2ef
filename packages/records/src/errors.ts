import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, type ErrorCode } from '@bytestring/bytes-core';
import { preview } from '@bytestring/bytes-core/extend';
import type { Dialect, RecordError, RecordIssue } from './dialect.js';

/** A count of something that was left out, which does not stop the run. */
export interface Notice {
  /** The dialect option that controls this behaviour, if there is one. */
  readonly option?: keyof Dialect;
  readonly message: string;
}

/** What is wrong with a row, without its location. */
export interface RowProblem extends Pick<
  RecordError,
  'code' | 'column' | 'problem' | 'option' | 'reason'
> {
  readonly advice: string;
  /** Whether the problem stops the reading even when `onInvalid` is set. */
  readonly fatal?: boolean;
  readonly cause?: unknown;
  /** Set if the problem is not on the first line of its record. */
  readonly line?: number;
  readonly lastLine?: number | undefined;
  /** Set if there may be several problems. It lists all of them, including this one. */
  readonly issues?: readonly RecordIssue[] | undefined;
  readonly fields?: readonly string[] | undefined;
}

/** The location of a record, with an excerpt of its text for a message. */
export interface Place extends Pick<RecordError, 'line' | 'text'> {
  readonly offset: number;
}

/** A `RecordError` as plain data, which is cheap to make and can cross threads. */
export type LocatedProblem = RowProblem & Place;

type MutableError = { -readonly [Key in keyof RecordError]: RecordError[Key] };

export const issueOf = ({ column, problem }: RowProblem): RecordIssue =>
  column === undefined ? { problem } : { column, problem };

export function errorOf(located: LocatedProblem, advice = located.advice): RecordError {
  const { code, line, lastLine, offset, column, text, problem, option, reason, cause } = located;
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
  if (reason !== undefined) error.reason = reason;
  return error;
}

/**
 * Passes a bad row to `onInvalid`, or throws it. An error that is passed to `onInvalid` has no stack
 * frames, since they would show only the reader, and collecting them costs more than all the other work for
 * a bad row.
 */
export function report(located: LocatedProblem, { onInvalid }: Dialect): void {
  if (!onInvalid || located.fatal) throw errorOf(located);
  const { advice } = located;
  const { stackTraceLimit } = Error;
  const mayOmitStack = canSetStackLimit();
  if (mayOmitStack) Error.stackTraceLimit = 0;
  const error = errorOf(
    located,
    advice.endsWith(ON_INVALID_ADVICE) ? advice.slice(0, -ON_INVALID_ADVICE.length - 1) : advice,
  );
  if (mayOmitStack) Error.stackTraceLimit = stackTraceLimit;
  onInvalid(error);
}

let isStackLimitWritable: boolean | undefined;
const canSetStackLimit = (): boolean =>
  (isStackLimitWritable ??=
    Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit')?.writable === true);

/**
 * A problem whose message is built only on demand, since a summary may only need to count it. It is never
 * fatal, and its record is always a single line.
 */
export type DeferredProblem = () => RowProblem;

export const resolveProblem = (problem: RowProblem | DeferredProblem): RowProblem =>
  typeof problem === 'function' ? problem() : problem;

/** A row that cannot be read. It is valid only as long as the memory of `text` is. */
export class BadRow {
  /** The problems of the other columns that have one. */
  private others: Map<string | number | undefined, BadRow> | undefined;

  constructor(
    private found: RowProblem | DeferredProblem,
    private line: number,
    private readonly offset: number,
    private readonly text: string | ByteString,
    private readonly column?: string | number,
  ) {}

  /** Whether skipping the row loses only this line. A record with an unclosed quote may span many lines. */
  get isSkippable(): boolean {
    const { found, line } = this;
    if (this.others && this.isFatal) return false;
    if (typeof found === 'function') return true;
    return !found.fatal && (found.lastLine ?? line) === line && found.code !== 'UNEXPECTED_END';
  }

  get isFatal(): boolean {
    return this.firstFatal() !== undefined;
  }

  /** Returns whether there is a problem in `column`, or in the row as a whole. */
  hasProblemIn(column: string | number): boolean {
    const { others } = this;
    return (
      this.column === undefined ||
      this.column === column ||
      (others !== undefined && (others.has(column) || others.has(undefined)))
    );
  }

  add(other: BadRow): void {
    (this.others ??= new Map()).set(other.column, other);
  }

  renumber(lineFor = (line: number): number => line): this {
    for (const bad of this.all()) {
      const { found } = bad;
      bad.line = lineFor(bad.line);
      if (typeof found === 'function') continue;
      const { line, lastLine } = found;
      bad.found = {
        ...found,
        line: line && lineFor(line),
        lastLine: lastLine && lineFor(lastLine),
      };
    }
    return this;
  }

  /** Returns the first problem with its location. A later problem takes its place if that one is fatal. */
  located(fields?: readonly string[]): LocatedProblem {
    const shown = this.firstFatal() ?? this;
    if (shown !== this) return shown.located(fields);
    const found = resolveProblem(this.found);
    const {
      code,
      problem,
      option,
      reason,
      advice,
      fatal,
      cause,
      lastLine,
      line = this.line,
    } = found;
    const { offset, column = found.column } = this;
    const issues = this.others
      ? this.all().map((each) => ({
          column: each.column,
          problem: resolveProblem(each.found).problem,
        }))
      : found.issues;
    const text = excerpt(this.text);
    return {
      code,
      problem,
      option,
      reason,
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

  private all(): BadRow[] {
    return this.others ? [this, ...this.others.values()] : [this];
  }

  private firstFatal(): BadRow | undefined {
    return this.all().find(({ found }) => typeof found !== 'function' && found.fatal);
  }
}

export function rowProblem(
  code: ErrorCode,
  problem: string,
  option: RowProblem['option'],
  advice: string,
): RowProblem {
  return { code, problem, option, advice };
}

export const ON_INVALID_ADVICE = 'To continue past bad rows, set onInvalid.';

const MAX_EXCERPT_LENGTH = 60;
const MAX_MESSAGE_LENGTH = 300;
/** Characters that a terminal would interpret or hide. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/gu;

/** Text that needs no escapes. */
const PLAIN = /^[ !#-[\]-~]*$/;

function escape(char: string): string {
  return char < '\x7f'
    ? JSON.stringify(char).slice(1, -1)
    : `\\u{${char.codePointAt(0)!.toString(16)}}`;
}

/**
 * Shortens a message from other code, which may quote the input, and makes it safe to print on a terminal.
 */
export function printable(message: string): string {
  const start = message.slice(0, MAX_MESSAGE_LENGTH).replace(UNPRINTABLE, escape);
  return message.length > MAX_MESSAGE_LENGTH ? `${start}…` : start;
}

/** Formats text for a message: quoted, escaped and shortened. Letters of any script are not escaped. */
export function excerpt(text: string | ByteString): string {
  if (typeof text !== 'string') {
    const start = B.toStringLossy(B.take(text, 4 * MAX_EXCERPT_LENGTH + 4));
    if (!PLAIN.test(start) && start.slice(0, MAX_EXCERPT_LENGTH).includes('\ufffd'))
      return preview(text);
    text = start;
  }
  if (text.length <= MAX_EXCERPT_LENGTH && PLAIN.test(text)) return `"${text}"`;
  const start = text
    .slice(0, MAX_EXCERPT_LENGTH)
    .replace(/["\\]/g, '\\$&')
    .replace(UNPRINTABLE, escape);
  return `"${start}"${text.length > MAX_EXCERPT_LENGTH ? '...' : ''}`;
}

export function columnName(column: string | number): string {
  return typeof column === 'string' ? excerpt(column) : `${column} (from 0)`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function invalidEncoding(field: ByteString, encoding: string): RowProblem {
  const problem = `${excerpt(field)} is not valid ${encoding}`;
  return rowProblem(
    'INVALID_ENCODING',
    problem,
    'encoding',
    "Set encoding to the file's encoding.",
  );
}

export function tooManyFields(limit: number): RowProblem {
  const problem = `the record has more than the limit of ${limit} fields`;
  return {
    ...rowProblem('LIMIT_EXCEEDED', problem, undefined, 'Check the line ends.'),
    fatal: true,
  };
}
