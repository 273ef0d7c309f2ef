// Generates random files that are mostly well-formed, with occasional errors of every kind.
import * as B from '@bytestring/bytes-core';
import { randomChunks } from '@bytestring/test-kit';
import { bytes, double, int, integer, optional, text } from '../src/index.js';

export const pick = (random, items) => items[random(items.length)];
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export function randomDialect(random) {
  return {
    delimiter: pick(random, [',', ',', ',', ';', '\t', ' ', 'whitespace', '||', '§']),
    quote: pick(random, ['"', '"', '"', '"', "'", 'þ', false]),
    escape: pick(random, [undefined, undefined, undefined, '\\']),
    comment: pick(random, [undefined, undefined, '#', '//']),
    trim: random(3) === 0,
    ragged: pick(random, [false, false, true, 'short']),
    skipLines: pick(random, [0, 0, 0, 2]),
    header: random(2) === 0,
  };
}

export function randomNumeral(random) {
  const digits = (max) => times(random(max + 1), () => random(10)).join('');
  const sign = pick(random, ['', '', '', '-', '-', '+']);
  const fraction = random(2)
    ? pick(random, ['.', '.', '.', ',']) + digits(pick(random, [2, 9]))
    : '';
  const tail = random(12) ? '' : pick(random, ['e3', 'E-2', 'e999', '.', 'x', ':', '/', 'é', ' ']);
  return sign + digits(pick(random, [3, 3, 8, 20])) + fraction + tail;
}

const WORDS = [
  'a',
  'Oslo',
  'Zürich',
  '語',
  '😻',
  '\ufeff',
  '\ufffd',
  'NA',
  '-',
  '\0',
  'x'.repeat(31),
];

export function randomTable(random, { delimiter, quote }, width) {
  const separator = delimiter === 'whitespace' ? pick(random, [' ', ' \t ']) : delimiter;
  const mark = quote || '"';
  const odd = [mark, mark + mark, separator, '\n', '\r\n', '\r', ' ', '\t', '\\', '#', '//', '|'];
  const rarity = pick(random, [3, 20, 500]);
  const words = (extra) => times(random(4), () => pick(random, random(3) ? WORDS : extra)).join('');
  const field = () => {
    if (random(rarity) === 0) return words(odd);
    if (random(3) === 0) return randomNumeral(random);
    const padding = () => (random(rarity) ? '' : ' ');
    return random(3) ? words(WORDS) : padding() + mark + words(odd.slice(1)) + mark + padding();
  };
  const newline = pick(random, [['\n'], ['\r\n'], ['\n', '\r\n', '\r', '\n\n']]);
  const row = () => times(random(rarity) ? width : random(2 * width), field).join(separator);
  const text = times(pick(random, [3, 30, 400]), () => row() + pick(random, newline)).join('');
  return corrupted(random, random(2) ? text : text.trimEnd());
}

/** Returns the text as UTF-8, occasionally with a few invalid bytes. */
export function corrupted(random, text) {
  const bytes = B.utf8(text).toUint8Array();
  for (let left = random(4) ? 0 : 5; left > 0; left--)
    bytes[random(bytes.length)] = pick(random, [0x80, 0xc0, 0xc3, 0xe0, 0xed, 0xf0, 0xf4, 0xf8]);
  return B.from(bytes);
}

export const inChunks = (bytes, random) => randomChunks(bytes, random);

export function randomColumns(random, width) {
  const column = () => pick(random, [text, text, text, bytes, int, integer, double])(random(width));
  return { ...times(random(4), () => (random(2) ? optional(column()) : column())) };
}

/** Returns `text` with a few characters replaced by one of `changes`, or truncated. */
export function damaged(random, text, changes) {
  const at = random(text.length + 1);
  const rest = random(8) ? pick(random, changes) + text.slice(at + random(3)) : '';
  return (text.slice(0, at) + rest).toWellFormed();
}
