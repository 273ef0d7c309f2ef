import * as B from '@bytestring/bytes-core';
import { ByteStringError, type Result } from '@bytestring/bytes-core';
import { checkString, describe } from '@bytestring/bytes-core/extend';
import { checkFunction, checkMethod, isError } from '../arguments.js';
import { attempt } from '../coding/coder.js';
import { decodeUtf8 } from '../coding/decoding.js';
import {
  asByteString,
  asString,
  convertTextual,
  holdsText,
  isTextual,
  type Targets,
} from '../types/textual.js';
import type { Textual } from '../coding/flavours.js';
import { type CaseInsensitive, isCaseInsensitive } from '../types/case-insensitive.js';
import { checkText } from '../types/text.js';

/** Writes a `T` as text. */
export interface Render<T> {
  readonly render: (value: T) => string;
}

/** Reads a `T` from text. It is also a Standard Schema, for form, router and RPC libraries. */
export interface Parse<T> {
  readonly parse: (text: string) => Result<T, ByteStringError>;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      input: unknown,
    ) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    readonly types?: { readonly input: Textual; readonly output: T } | undefined;
  };
}

/** Both renders and parses a `T`. */
export type Codec<T> = Render<T> & Parse<T>;

/** Creates a `Render` from a plain function. */
export function renderer<T>(fn: (value: T) => string): Render<T> {
  checkFunction(fn, 'renderer', 'a function (to render a value, see render)');
  return { render: fn };
}

const EXPECTED_PARSE_FUNCTION = 'a function (to parse a text, see parse)';

const asError = (error: unknown): ByteStringError =>
  B.isByteStringError(error)
    ? error
    : new ByteStringError('INVALID_SYNTAX', isError(error) ? error.message : String(error), {
        cause: error,
      });

/** Creates a `Parse` from a function that returns a `Result`, whose error is a message or an `Error`. */
export function parser<T>(fn: (text: string) => Result<T, string | Error>): Parse<T> {
  checkFunction(fn, 'parser', EXPECTED_PARSE_FUNCTION);
  const self: Parse<T> = {
    parse(text) {
      const result = fn(text);
      return result.ok ? result : { ok: false, error: asError(result.error) };
    },
    '~standard': {
      version: 1,
      vendor: 'bytestring',
      validate(input) {
        if (!isTextual(input) && !isCaseInsensitive(input))
          return { issues: [{ message: `Expected text, got ${describe(input)}.` }] };
        const result = parse(input, self);
        return result.ok
          ? { value: result.value }
          : { issues: [{ message: result.error.message }] };
      },
    },
  };
  return self;
}

/**
 * Creates a `Parse` from a function that returns `undefined` on failure. `name` describes the expected
 * value in the error message.
 *
 * @example
 * const slug = parserFromMaybe('a slug', (text) => /^[a-z-]+$/.exec(text)?.[0]);
 * parseMaybe('Not One', slug); // => undefined
 */
export function parserFromMaybe<T>(name: string, fn: (text: string) => T | undefined): Parse<T> {
  checkString(name, 'parserFromMaybe');
  checkFunction(fn, 'parserFromMaybe', EXPECTED_PARSE_FUNCTION);
  return parser((text) => {
    const value = fn(text);
    return value === undefined
      ? { ok: false, error: `${describe(text)} is not ${name}.` }
      : { ok: true, value };
  });
}

/** Creates a `Parse` from a function that throws on failure. */
export function parserFromThrowing<T>(fn: (text: string) => T): Parse<T> {
  checkFunction(fn, 'parserFromThrowing', EXPECTED_PARSE_FUNCTION);
  return parser((text) => {
    try {
      return { ok: true, value: fn(text) };
    } catch (error) {
      return { ok: false, error: asError(error) };
    }
  });
}

function reworded<T>(
  inner: Parse<T> & Partial<Render<T>>,
  reword: (message: string) => string,
): Parse<T> | Codec<T> {
  const parsing = parser((text) => {
    const result = inner.parse(text);
    if (result.ok) return result;
    const { code, message, offset } = result.error;
    return {
      ok: false,
      error: new ByteStringError(code, reword(message), { offset, cause: result.error }),
    };
  });
  return inner.render ? { ...parsing, render: inner.render.bind(inner) } : parsing;
}

/**
 * Returns a codec like `inner` whose parse errors have `message` as their message. The error code and
 * `render` are unchanged.
 *
 * @example
 * const port = withError(word16, 'Not a port.');
 * render(parseOrThrow('080', port), port); // => '80'
 */
export function withError<T>(inner: Codec<T>, message: string): Codec<T>;
/**
 * Returns a parser like `inner` whose errors have `message` as their message. The error code is
 * unchanged.
 */
export function withError<T>(inner: Parse<T>, message: string): Parse<T>;
export function withError<T>(inner: Parse<T>, message: string): Parse<T> {
  checkMethod(inner, 'parse', 'withError', 'a Parse');
  checkString(message, 'withError');
  return reworded(inner, () => message);
}

/**
 * Returns a codec like `inner` whose parse error messages start with `prefix`. The error code and
 * `render` are unchanged.
 */
export function prefixError<T>(inner: Codec<T>, prefix: string): Codec<T>;
/** Returns a parser like `inner` whose error messages start with `prefix`. The error code is unchanged. */
export function prefixError<T>(inner: Parse<T>, prefix: string): Parse<T>;
export function prefixError<T>(inner: Parse<T>, prefix: string): Parse<T> {
  checkMethod(inner, 'parse', 'prefixError', 'a Parse');
  checkString(prefix, 'prefixError');
  return reworded(inner, (message) => prefix + message);
}

/**
 * Renders `value` as a string, or as the named text or byte type.
 *
 * @example
 * render(42, int, 'ByteString'); // => utf8('42')
 */
export function render<T>(value: NoInfer<T>, how: Render<T>): string;
export function render<T, Name extends keyof Targets>(
  value: NoInfer<T>,
  how: Render<T>,
  target: Name,
): Targets[Name];
export function render<T>(value: T, how: Render<T>, target: keyof Targets = 'string'): Textual {
  const text = how.render(value);
  return convertTextual(
    target === 'string' ? checkString(text, 'render') : checkText(text, 'render'),
    target,
  );
}

/**
 * Parses any type of text or bytes. Bytes must be valid UTF-8.
 *
 * @example
 * parse(utf8('8080'), word16); // => { ok: true, value: 8080 }
 */
export function parse<T>(
  input: Textual | CaseInsensitive,
  how: Parse<T>,
): Result<T, ByteStringError> {
  const text = attempt(() =>
    holdsText(input) ? asString(input) : decodeUtf8(asByteString(input)),
  );
  return text.ok ? how.parse(text.value) : text;
}

/** Like `parse`, but returns the value itself, or `undefined` on failure. */
export function parseMaybe<T>(input: Textual | CaseInsensitive, how: Parse<T>): T | undefined {
  const result = parse(input, how);
  return result.ok ? result.value : undefined;
}

/** Like `parse`, but returns the value itself, and throws on failure. */
export function parseOrThrow<T>(input: Textual | CaseInsensitive, how: Parse<T>): T {
  const result = parse(input, how);
  if (result.ok) return result.value;
  throw result.error;
}

/**
 * Parses a constant. An invalid constant throws when its module loads, and `@bytestring/eslint-plugin`
 * reports it before the program runs.
 *
 * @example
 * const PORT = valid(word16, '8080');
 * PORT; // => 8080
 */
export function valid<T>(how: Parse<T>, literal: string): T {
  checkMethod(how, 'parse', 'valid', 'a Parse');
  return parseOrThrow(
    checkString(literal, 'valid'),
    prefixError(how, `Invalid constant ${describe(literal)}: `),
  );
}
