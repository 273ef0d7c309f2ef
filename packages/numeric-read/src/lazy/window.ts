import * as B from '@bytestring/bytes-core';
import { ByteStringError } from '@bytestring/bytes-core';
import { checkOptions, checkSize, type OptionNames, preview } from '@bytestring/bytes-core/extend';
import { unsafeStart } from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { Input, type Lexer } from '../lexers/input.js';
import { asParsed, type Parsed, type Read } from '../outcomes.js';

/** A limit on the length of one number. */
export interface LengthOptions {
  /**
   * The maximum number of bytes to examine. A longer number throws `LIMIT_EXCEEDED`. The default is 4
   * MiB.
   */
  readonly maxLength?: number | undefined;
}

export const LENGTH_OPTIONS: OptionNames<LengthOptions> = { maxLength: true };

/**
 * Below this length, the window grows one chunk at a time. After that it doubles, so the total work is
 * linear.
 */
const DOUBLING_THRESHOLD = 64;

/** This many bytes after the number are enough for an error message to be the same as for strict input. */
const ERROR_CONTEXT_LENGTH = 64;

interface Lexed<T> extends Read<T | undefined, LazyByteString> {
  readonly examined: number;
}

/**
 * Runs `lex` on longer and longer prefixes of `lazy` (the window), until it finishes without reaching
 * the end of the window, or fails in a way that more input cannot change.
 */
function lexAcrossChunks<T>(lazy: LazyByteString, lex: Lexer<T>, options: LengthOptions): Lexed<T> {
  const { maxLength = 4 * 1024 * 1024 } = checkOptions(options, LENGTH_OPTIONS, 'number options');
  checkSize(maxLength, 1, 'maxLength');
  let [window, rest] = L.unconsChunk(lazy) ?? [B.empty, undefined];
  for (;;) {
    const input = new Input(B.take(window, maxLength + 1));
    const value = lex(input);
    const examined = input.reach - unsafeStart(window);
    if (input.isFailureFinal) return { value, examined, rest: lazy };
    if (examined > maxLength) {
      const message = `The number ${preview(window)} is longer than the limit of ${maxLength} bytes. Raise maxLength to allow it.`;
      throw new ByteStringError('LIMIT_EXCEEDED', message, { offset: 0 });
    }
    const next = input.reach === input.end && rest ? extend(window, rest) : undefined;
    if (!next) {
      const unread = B.drop(window, input.at - unsafeStart(window));
      return { value, examined, rest: L.append(unread, rest ?? L.empty) };
    }
    [window, rest] = next;
  }
}

function extend(
  window: B.ByteString,
  rest: LazyByteString,
): readonly [B.ByteString, LazyByteString] | undefined {
  const pieces = [window];
  const minAdded = window.length < DOUBLING_THRESHOLD ? 1 : window.length;
  for (let added = 0, step; added < minAdded && (step = L.unconsChunk(rest));) {
    const [piece, unused] = B.splitAt(step[0], Math.max(minAdded, DOUBLING_THRESHOLD));
    pieces.push(piece);
    added += piece.length;
    rest = L.append(unused, step[1]);
  }
  return pieces.length > 1 ? [B.concat(pieces), rest] : undefined;
}

export function read<T>(
  lazy: LazyByteString,
  lex: Lexer<T>,
  options: LengthOptions = {},
): Read<T, LazyByteString> | undefined {
  const { value, rest } = lexAcrossChunks(lazy, lex, options);
  return value === undefined ? undefined : { value, rest };
}

/** Returns a prefix that is long enough to determine the number and to show whether anything follows it. */
export function prefixFor(
  lazy: LazyByteString,
  lex: Lexer<unknown>,
  options: LengthOptions = {},
): B.ByteString {
  return L.toStrict(
    L.take(lazy, lexAcrossChunks(lazy, lex, options).examined + ERROR_CONTEXT_LENGTH),
  );
}

export function parse<T>(
  lazy: LazyByteString,
  lex: Lexer<T>,
  type: string,
  options?: LengthOptions,
): Parsed<T> {
  const input = new Input(prefixFor(lazy, lex, options));
  return asParsed(input, lex(input), type);
}
