import { checkString } from '../errors/arguments.js';
import { type ByteString, checkBytes } from '../type/byte-string.js';
import { describe, quote } from '../errors/describe.js';
import { ByteStringError } from '../errors/byte-string-error.js';
import { latin1, latin1String } from './literals.js';

/**
 * Formats the bytes as printable ASCII in double quotes, using the escapes `\t`, `\n`, `\r`, `\"`, `\\`
 * and `\xNN`.
 *
 * @example
 * show(hex('61ff0a')); // => String.raw`"a\xff\n"`
 */
export function show(bytes: ByteString): string {
  const text = latin1String(checkBytes(bytes, 'show'));
  // Work in pieces, because V8 aborts on a `replace` with too many matches.
  const step = 65_536;
  let body = '';
  for (let i = 0; i < text.length; i += step) body += quote(text.slice(i, i + step)).slice(1, -1);
  return `"${body}"`;
}

/**
 * Parses the output of `show`. Any other text throws an error with the offset of the problem.
 *
 * @example
 * readShown(String.raw`"a\xff\n"`); // => hex('61ff0a')
 */
export function readShown(shown: string): ByteString {
  if (!checkString(shown, 'readShown').startsWith('"')) throw unexpected(shown, 0, 'a quote');
  const token = /([ !#-[\]-~]+)|\\x([\da-fA-F]{2})|\\([tnr"\\])/y;
  let text = '';
  let at = (token.lastIndex = 1);
  for (let match; (match = token.exec(shown)); at = token.lastIndex) {
    const [, plain, code, letter] = match;
    text += plain ?? (code ? String.fromCharCode(parseInt(code, 16)) : unescape(letter!));
  }
  if (shown[at] !== '"') throw unexpected(shown, at, 'printable ASCII, an escape or a quote');
  if (at + 1 < shown.length) throw unexpected(shown, at + 1, 'the end');
  return latin1(text);
}

function unescape(letter: string): string {
  return '\t\n\r'['tnr'.indexOf(letter)] ?? letter;
}

function unexpected(shown: string, offset: number, expected: string): ByteStringError {
  const found = offset < shown.length ? describe(shown.slice(offset)) : 'the end';
  const message = `readShown: expected ${expected} at index ${offset}, found ${found}.`;
  return new ByteStringError('INVALID_SYNTAX', message, { offset });
}
