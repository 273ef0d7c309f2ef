import * as B from '@bytestring/bytes-core';
import { ByteStringError, type Result } from '@bytestring/bytes-core';
import { checkString, describe } from '@bytestring/bytes-core/extend';
import { checkFunction, checkMethod } from '../arguments.js';
import { attempt } from '../coding/coder.js';
import { decodeUtf8 } from '../coding/decoding.js';
import {
  asByteString,
  asString,
  convert,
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

/** Both directions. */
export type Codec<T> = Render<T> & Parse<T>;

/** A `Render` of a plain function. */
export function renderer<T>(fn: (value: T) => string): Render<T> {
  checkFunction(fn, 'renderer', 'a function (to render a value, see render)');
  return { render: fn };
}

const PARSING_FUNCTION = 'a function (to parse a text, see parse)';

const asError = (error: unknown): ByteStringError =>
  B.isByteStringError(error)
    ? error
    : new ByteStringError(
        'INVALID_SYNTAX',
        error instanceof Error ? error.message : String(error),
        { cause: error },
      );

/** A `Parse` of a function that gives a `Result`, whose error is a message or an `Error`. */
export function parser<T>(fn: (text: string) => Result<T, string | Error>): Parse<T> {
  checkFunction(fn, 'parser', PARSING_FUNCTION);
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
 * A `Parse` of a function that gives `undefined` on failure. `name` says what was expected.
 *
 * @example
 * const slug = parserFromMaybe('a slug', (text) => /^[a-z-]+$/.exec(text)?.[0]);
 * parseMaybe('Not One', slug); // => undefined
 */
export function parserFromMaybe<T>(name: string, fn: (text: string) => T | undefined): Parse<T> {
  checkString(name, 'parserFromMaybe');
  checkFunction(fn, 'parserFromMaybe', PARSING_FUNCTION);
  return parser((text) => {
    const value = fn(text);
    return value === undefined
      ? { ok: false, error: `${describe(text)} is not ${name}.` }
      : { ok: true, value };
  });
}

/** A `Parse` of a function that throws on failure. */
export function parserFromThrowing<T>(fn: (text: string) => T): Parse<T> {
  checkFunction(fn, 'parserFromThrowing', PARSING_FUNCTION);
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
  const reading = parser((text) => {
    const result = inner.parse(text);
    if (result.ok) return result;
    const { code, message, offset } = result.error;
    return {
      ok: false,
      error: new ByteStringError(code, reword(message), { offset, cause: result.error }),
    };
  });
  return inner.render ? { ...reading, render: inner.render.bind(inner) } : reading;
}

/**
 * `inner`, with `message` in place of its own when parsing fails. The code stays, and so does `render`.
 *
 * @example
 * const port = withError(word16, 'Not a port.');
 * render(parseOrThrow('080', port), port); // => '80'
 */
export function withError<T>(inner: Codec<T>, message: string): Codec<T>;
/** `inner`, with `message` in place of its own. The code stays. */
export function withError<T>(inner: Parse<T>, message: string): Parse<T>;
export function withError<T>(inner: Parse<T>, message: string): Parse<T> {
  checkMethod(inner, 'parse', 'withError', 'a Parse');
  checkString(message, 'withError');
  return reworded(inner, () => message);
}

/** `inner`, with `prefix` before its messages when parsing fails. The code stays, and so does `render`. */
export function prefixError<T>(inner: Codec<T>, prefix: string): Codec<T>;
/** `inner`, with `prefix` before its messages. The code stays. */
export function prefixError<T>(inner: Parse<T>, prefix: string): Parse<T>;
export function prefixError<T>(inner: Parse<T>, prefix: string): Parse<T> {
  checkMethod(inner, 'parse', 'prefixError', 'a Parse');
  checkString(prefix, 'prefixError');
  return reworded(inner, (message) => prefix + message);
}

/**
 * `value` as a string, or as the named textual type.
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
  return convert(
    target === 'string' ? checkString(text, 'render') : checkText(text, 'render'),
    target,
  );
}

/**
 * Parses any textual type. Bytes must be valid UTF-8.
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

/** As `parse`, with `undefined` on failure. */
export function parseMaybe<T>(input: Textual | CaseInsensitive, how: Parse<T>): T | undefined {
  const result = parse(input, how);
  return result.ok ? result.value : undefined;
}

/** As `parse`, but a failure is thrown. */
export function parseOrThrow<T>(input: Textual | CaseInsensitive, how: Parse<T>): T {
  const result = parse(input, how);
  if (result.ok) return result.value;
  throw result.error;
}

/**
 * A checked constant. A bad one throws as its module loads, and `@bytestring/eslint-plugin` reports
 * it before that.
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
