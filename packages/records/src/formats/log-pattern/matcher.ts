// The plain splitter of a log pattern. Each step reads the line at most a few times and never backtracks,
// so the time is linear in the line's length.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import {
  BACKSLASH,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
} from '../../scan/ascii.js';
import { tokenAt } from '../../scan/bytes.js';
import { type Span, span } from '../../scan/raw-record.js';
import {
  type DeferredProblem,
  ON_INVALID_ADVICE,
  type RowProblem,
  rowProblem,
  excerpt,
} from '../../errors.js';
import { splitExtras } from './extras.js';
import { MAX_EXTRAS } from './memory-map.js';
import type { LogPattern, Step } from './pattern.js';
import { splitRequest } from './request.js';
import { isPlausibleUser } from './user.js';

const NOT_FOUND = -1;

/** A step with its text as bytes. */
export interface ByteStep extends Required<Omit<Step, 'after' | 'anchor' | 'excludes'>> {
  readonly after: Uint8Array;
  readonly anchor: Uint8Array;
  readonly excludes: Uint8Array;
  readonly isWord: boolean;
}

const bytesOf = (text: string): Uint8Array => B.utf8(text).toUint8Array();

function byteStepOf(step: Step, ignoresRest: boolean): ByteStep {
  const { content, after, anchor = after, excludes = '' } = step;
  const isWord = content === 'word' || content === 'ident' || content === 'list';
  const endsAtSpace = anchor === '' && ignoresRest && isWord && !step.stepsBack;
  return {
    ...{ stepsBack: 0, innerSpaces: 0, inQuotes: false, mayBeEmpty: false },
    ...{ isPadded: false, isVerbatim: false },
    ...step,
    mayEndLine: step.mayEndLine ?? anchor === '',
    after: bytesOf(after),
    anchor: bytesOf(endsAtSpace ? ' ' : anchor),
    // A field cannot contain its own anchor anyway.
    excludes: bytesOf(excludes === anchor ? '' : excludes),
    isWord,
  };
}

function indexOfByte(line: Uint8Array, byte: number, start: number, end: number): number {
  for (let at = start; at < end; at++) if (line[at] === byte) return at;
  return NOT_FOUND;
}

/** Returns where the last word of a field starts, or `NOT_FOUND`. */
function lastWordOf({ content, innerSpaces }: ByteStep, line: Uint8Array, at: number): number {
  for (let passed = 0; passed < innerSpaces || content === 'list'; passed++) {
    const space = indexOfByte(line, SPACE, at, line.length);
    if (content !== 'list' && space === NOT_FOUND) return NOT_FOUND;
    if (content !== 'list' || (space > at && line[space - 1] === COMMA)) at = space + 1;
    else if (space > at && line[space + 1] === COLON && line[space + 2] === SPACE) at = space + 3;
    else break;
  }
  return at;
}

function findAnchor(
  { anchor, inQuotes, mayEndLine, isVerbatim }: ByteStep,
  line: Uint8Array,
  at: number,
): number {
  for (const first = anchor[0]; at < line.length; at++) {
    const byte = line[at];
    if (byte === first && tokenAt(anchor, line, at, line.length) > 0) return at;
    if (inQuotes && byte === QUOTE) return NOT_FOUND;
    if (inQuotes && byte === BACKSLASH && !isVerbatim) at++;
  }
  return mayEndLine ? line.length : NOT_FOUND;
}

/** Returns the end of the field at `start`, or `NOT_FOUND` if the line does not match the step there. */
function endOf(step: ByteStep, line: Uint8Array, start: number): number {
  const lastWord = lastWordOf(step, line, start);
  let end = lastWord === NOT_FOUND ? NOT_FOUND : findAnchor(step, line, lastWord);
  for (let left = step.stepsBack; left > 0 && end >= start; left--) {
    do end--;
    while (end >= start && tokenAt(step.after, line, end, line.length) === 0);
  }
  if (end < Math.max(lastWord, start + Number(!step.mayBeEmpty))) return NOT_FOUND;

  const has = (byte: number): boolean => indexOfByte(line, byte, lastWord, end) !== NOT_FOUND;
  if (
    step.isWord ? has(SPACE) : step.content === 'time' && (has(OPEN_BRACKET) || has(CLOSE_BRACKET))
  )
    return NOT_FOUND;
  for (let at = start; step.excludes.length > 0 && at < end; at++)
    if (tokenAt(step.excludes, line, at, end) > 0) return NOT_FOUND;
  return end;
}

function trimmed(line: Uint8Array, start: number, end: number): Span {
  while (start < end && line[start] === SPACE) start++;
  while (start < end && line[end - 1] === SPACE) end--;
  return span(start, end);
}

function mismatch(expected: string, line: ByteString, at: number): RowProblem {
  const found = at < line.length ? `at ${excerpt(line.slice(at))}` : 'at the end of the line';
  return rowProblem(
    'INVALID_SYNTAX',
    `the line does not fit the log format: expected ${expected} ${found}`,
    'onInvalid',
    ON_INVALID_ADVICE,
  );
}

function trailingText({ name }: ByteStep, rest: ByteString): RowProblem {
  const problem = `expected nothing after ${name}, but found ${excerpt(rest)}`;
  return rowProblem(
    'TRAILING_INPUT',
    problem,
    'ragged',
    'To ignore the rest of the line, set ragged.',
  );
}

function describe({ name, after, anchor }: ByteStep): string {
  if (after.length > 0) return `${name} and then ${excerpt(B.from(after))}`;
  return anchor.length > 0 ? name : `${name} and then the end of the line`;
}

export class Matcher {
  readonly prefix: Uint8Array;
  readonly steps: readonly ByteStep[];

  /** With `ignoresRest`, a space and anything else may follow what the pattern describes. */
  constructor(
    readonly pattern: LogPattern,
    readonly ignoresRest: boolean,
  ) {
    this.prefix = bytesOf(pattern.prefix);
    this.steps = pattern.steps.map((step) => byteStepOf(step, ignoresRest));
  }

  /**
   * Returns the fields in the order of `sourceIndex`, or a problem if the line does not match.
   */
  match(text: ByteString): Span[] | DeferredProblem {
    const { prefix, steps, pattern } = this;
    const line = unsafeView(text);
    let at = tokenAt(prefix, line, 0, line.length);
    if (at < prefix.length) return () => mismatch(excerpt(pattern.prefix), text, 0);

    const fields: Span[] = [];
    for (const step of steps) {
      // Text may be empty, and the spaces are then the start of the literal after it.
      while (step.isPadded && step.content !== 'text' && line[at] === SPACE) at++;
      const end = endOf(step, line, at);
      if (end === NOT_FOUND) return () => mismatch(describe(step), text, at);
      if (step.content === 'user' && !this.isUser(text, span(at, end), fields))
        return () => mismatch('one user name and then the time', text, at);
      fields.push(
        step.isPadded && step.content === 'text' ? trimmed(line, at, end) : span(at, end),
      );
      at = Math.min(end + step.after.length, line.length);
      if (end === line.length && step.after.length > 0) break;
    }
    const extras = pattern.hasExtras && line[at] === SPACE ? splitExtras(line, at + 1) : [];
    if (!extras) return () => mismatch('a closing quote', text, line.length);
    if (extras.length > MAX_EXTRAS)
      return () => mismatch(`at most ${MAX_EXTRAS} further fields`, text, at);
    if (at < line.length && !((pattern.hasExtras ?? this.ignoresRest) && line[at] === SPACE))
      return pattern.hasExtras
        ? () => mismatch('a space', text, at)
        : () => trailingText(steps.at(-1)!, text.slice(at));
    while (fields.length < steps.length) fields.push(span(at, at));
    if (pattern.request !== undefined) fields.push(...splitRequest(line, fields[pattern.request]!));
    return extras.length > 0 ? [...fields, ...extras] : fields;
  }

  private isUser(text: ByteString, user: Span, earlier: readonly Span[]): boolean {
    const ident = this.steps[earlier.length - 1]?.content === 'ident' ? earlier.at(-1) : undefined;
    return isPlausibleUser(
      text.slice(user.start, user.end),
      text.slice(ident?.start ?? 0, ident?.end ?? 0),
    );
  }
}
