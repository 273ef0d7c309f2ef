// The syntax of logfmt: `key=value`, `"quoted key"="quoted value"` and `key`, separated by spaces or tabs.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { BACKSLASH, EQUALS, QUOTE } from '../../scan/ascii.js';
import { isBlank, skipWhitespace } from '../../scan/bytes.js';
import { BARE, QUOTED } from '../../scan/kernel/memory-map.js';
import { contentsOf, type Span, span } from '../../scan/raw-record.js';
import { type DeferredProblem, ON_INVALID_ADVICE, rowProblem, excerpt } from '../../errors.js';
import { unescapeString } from '../keyed/escapes.js';

function notLogfmt(problem: string, rest: ByteString): DeferredProblem {
  return () =>
    rowProblem(
      'INVALID_SYNTAX',
      `the line is not logfmt: ${problem} ${excerpt(rest)}`,
      'onInvalid',
      ON_INVALID_ADVICE,
    );
}

/** Returns the content of the quotes that open at `start`, or `undefined` if they are never closed. */
function stringAt(line: Uint8Array, start: number): Span | undefined {
  let escaped = false;
  let at = start + 1;
  for (; at < line.length && line[at] !== QUOTE; at++)
    if (line[at] === BACKSLASH) [at, escaped] = [at + 1, true];
  return at < line.length ? span(start + 1, at, QUOTED, escaped) : undefined;
}

/**
 * Calls `onPair` with each key and its value, and returns what is wrong with the line, if anything.
 * An empty value has the kind `QUOTED`, because it is present and so is not a missing value.
 */
export function forEachPair(
  text: ByteString,
  onPair: (key: ByteString, value: Span, hasEquals: boolean) => void,
): DeferredProblem | undefined {
  const line = unsafeView(text);
  const isInWord = (at: number): boolean => at < line.length && !isBlank(line[at]);
  for (let at = 0; (at = skipWhitespace(line, at)) < line.length;) {
    const keyStart = at;
    const quotedKey = line[at] === QUOTE ? stringAt(line, at) : undefined;
    if (quotedKey && line[quotedKey.end + 1] === EQUALS) at = quotedKey.end + 1;
    else while (isInWord(at) && line[at] !== EQUALS && line[at] !== QUOTE) at++;
    if (at === keyStart || line[at] === QUOTE)
      return notLogfmt('expected a key, but found', text.slice(keyStart));
    const key = quotedKey
      ? contentsOf(text, [quotedKey], { unescape: unescapeString })[0]!
      : text.slice(keyStart, at);
    const hasEquals = line[at] === EQUALS;
    const start = (at += Number(hasEquals));

    if (line[start] !== QUOTE) {
      while (isInWord(at)) at++;
      onPair(key, span(start, at, at > start ? BARE : QUOTED), hasEquals);
      continue;
    }
    const value = stringAt(line, start);
    if (!value) return notLogfmt('a quote is never closed in', text.slice(keyStart));
    if (isInWord((at = value.end + 1)))
      return notLogfmt('after a closing quote, found', text.slice(at));
    onPair(key, value, true);
  }
  return undefined;
}
