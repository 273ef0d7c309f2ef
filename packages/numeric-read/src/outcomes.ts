// Converts a lexer's result and final state into the results and errors of the public functions.
import {
  type BytesLike,
  type ByteString,
  ByteStringError,
  type Result,
} from '@bytestring/bytes-core';
import { owned, preview } from '@bytestring/bytes-core/extend';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { type LexErrorCode, Input, type Lexer } from './lexers/input.js';

/** A value read from the front of some bytes, and the bytes after it. */
export interface Read<T, Rest = ByteString> {
  readonly value: T;
  readonly rest: Rest;
}

/** The reasons why parsing a number can fail. */
export type ParseErrorCode =
  'EMPTY_INPUT' | 'INVALID_SYNTAX' | 'TRAILING_INPUT' | 'TOO_LARGE' | 'TOO_SMALL' | 'TOO_PRECISE';

/** A failure to parse a number. */
export type ParseError = ByteStringError & {
  readonly code: ParseErrorCode;
  readonly offset: number;
};

/** Either the parsed number or a `ParseError`. */
export type Parsed<T> = Result<T, ParseError>;

export function inputOf(bytes: BytesLike, caller: string): Input {
  return new Input(owned(bytes, caller));
}

export function restOf({ data, at, end }: Input): ByteString {
  return unsafeFromParts(data, at, end - at);
}

export function asRead<T>(input: Input, value: T | undefined): Read<T> | undefined {
  return value === undefined ? undefined : { value, rest: restOf(input) };
}

export function asParsed<T>(input: Input, value: T | undefined, type: string): Parsed<T> {
  if (value !== undefined && input.at === input.end) return { ok: true, value };
  const offset = input.at - input.origin;
  return {
    ok: false,
    error: value === undefined ? lexError(input, offset, type) : trailingInputError(input, offset),
  };
}

export function orThrow<T>(parsed: Parsed<T>): T {
  if (parsed.ok) return parsed.value;
  throw parsed.error;
}

const ERROR_PHRASES: Record<Exclude<LexErrorCode, 'INVALID_SYNTAX'>, string> = {
  TOO_LARGE: 'is too large for',
  TOO_SMALL: 'is too small for',
  TOO_PRECISE: 'has too many decimals for',
};

const parseError = (code: ParseErrorCode, message: string, offset: number): ParseError =>
  new ByteStringError(code, message, { offset }) as ParseError;

/** Creates the error for a lexer that returned `undefined`. */
export function lexError(input: Input, offset: number, type: string): ParseError {
  const { errorCode, at, end, reach } = input;
  if (at === end)
    return parseError(
      'EMPTY_INPUT',
      `Expected ${type} at offset ${offset}, found nothing.`,
      offset,
    );
  if (errorCode === 'INVALID_SYNTAX') {
    return parseError(
      errorCode,
      `Expected ${type} at offset ${offset}, found ${preview(restOf(input))}.`,
      offset,
    );
  }
  return parseError(
    errorCode,
    `${preview(restOf(input).slice(0, reach - at))} at offset ${offset} ${ERROR_PHRASES[errorCode]} ${type}.`,
    offset,
  );
}

export function trailingInputError(input: Input, offset: number): ParseError {
  return parseError(
    'TRAILING_INPUT',
    `Found ${preview(restOf(input))} after the number, at offset ${offset}.`,
    offset,
  );
}

export function read<T>(bytes: BytesLike, lex: Lexer<T>, caller: string): Read<T> | undefined {
  const input = inputOf(bytes, caller);
  return asRead(input, lex(input));
}

export function parse<T>(bytes: BytesLike, lex: Lexer<T>, type: string): Parsed<T> {
  const input = inputOf(bytes, 'parse');
  return asParsed(input, lex(input), type);
}
