import * as B from '@bytestring/bytes-core';
import { ByteStringError } from '@bytestring/bytes-core';
import { checkSize, preview } from '@bytestring/bytes-core/extend';
import { unsafeStart } from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { Input, type Lexer } from '../lexers/input.js';
import { asParsed, type Parsed, type Read } from '../outcomes.js';

/** A bound on the length of one number. */
export interface LengthOptions {
  /** The most bytes to look at. A longer number throws `LIMIT_EXCEEDED`. The default is 4 MiB. */
  readonly maxLength?: number | undefined;
}

/** Up to this length a window grows a chunk at a time. Past it, it doubles, to stay linear. */
const PATIENT_LENGTH = 64;

/** Enough for an error message to show what it would of the whole input. */
const CONTEXT = 64;

interface Lexed<T> extends Read<T | undefined, LazyByteString> {
  readonly examined: number;
}

/**
 * Runs `lex` on ever longer prefixes, until it stops without having looked at the end of one, or no
 * more input could help.
 */
function lexAcross<T>(
  lazy: LazyByteString,
  lex: Lexer<T>,
  { maxLength = 4 * 1024 * 1024 }: LengthOptions,
): Lexed<T> {
  checkSize(maxLength, 1, 'maxLength');
  let [window, rest] = L.unconsChunk(lazy) ?? [B.empty, undefined];
  for (;;) {
    const input = new Input(B.take(window, maxLength + 1));
    const value = lex(input);
    const examined = input.reach - unsafeStart(window);
    if (input.isHopeless) return { value, examined, rest: lazy };
    if (examined > maxLength) {
      const message = `The number ${preview(window)} is longer than the limit of ${maxLength} bytes. Raise maxLength if it is meant to be.`;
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
  const enough = window.length < PATIENT_LENGTH ? 1 : window.length;
  for (let added = 0, step; added < enough && (step = L.unconsChunk(rest));) {
    const [piece, unused] = B.splitAt(step[0], Math.max(enough, PATIENT_LENGTH));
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
  const { value, rest } = lexAcross(lazy, lex, options);
  return value === undefined ? undefined : { value, rest };
}

/** A prefix that settles the number, and shows whether anything follows it. */
export function prefixFor(
  lazy: LazyByteString,
  lex: Lexer<unknown>,
  options: LengthOptions = {},
): B.ByteString {
  return L.toStrict(L.take(lazy, lexAcross(lazy, lex, options).examined + CONTEXT));
}

export function parse<T>(
  lazy: LazyByteString,
  lex: Lexer<T>,
  type: string,
  options?: LengthOptions,
): Parsed<T> {
  const bytes = prefixFor(lazy, lex, options);
  const input = new Input(bytes);
  return asParsed(bytes, input, lex(input), type);
}
