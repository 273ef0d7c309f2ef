// A server may parse many short tables, for which running the rules would cost more than the reading.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeStart } from '@bytestring/bytes-core/unsafe';
import type { Dialect } from '../dialect.js';
import { COLON, COMMA, CR, EQUALS, LF, OPEN_BRACKET, QUOTE, SPACE, TAB } from '../scan/ascii.js';
import { isBlank, isLineEnd } from '../scan/bytes.js';

/** Each name is looked for in the whole header. */
const MAX_NAMES = 64;

const isDelimiter = (byte: number): boolean =>
  byte === COMMA || byte === TAB || byte === 0x3b || byte === 0x7c;

/** These bytes could start a log, or show the header to be `sep=` or UTF-16. */
const isUnusualInHeader = (byte: number): boolean =>
  byte < SPACE || byte === QUOTE || byte === COLON || byte === EQUALS || byte === OPEN_BRACKET;

function hasTrigger(table: ByteString): boolean {
  const text = latin1String(table);
  return text.includes('\\') || (text.includes('#') && /^#/m.test(text));
}

/** Returns the number of delimiters in the row at `at`, or NaN if the row is empty, padded or oddly quoted. */
function countInRow(data: Uint8Array, at: number, end: number, delimiter: number): number {
  for (let count = 0, fieldStart = at, inQuotes = false; ; at++) {
    const byte = at < end ? data[at]! : LF;
    if (byte === QUOTE && !inQuotes && at > fieldStart && data[at - 1] !== QUOTE) return NaN;
    if (byte === QUOTE) inQuotes = !inQuotes;
    if (inQuotes ? at < end : byte !== delimiter && !isLineEnd(byte)) continue;
    const isOdd =
      at === fieldStart
        ? count === 0
        : isBlank(data[fieldStart]) ||
          isBlank(data[at - 1]) ||
          (data[fieldStart] === QUOTE && data[at - 1] !== QUOTE);
    if (isOdd || inQuotes) return NaN;
    if (byte !== delimiter) return count;
    count++;
    fieldStart = at + 1;
  }
}

/**
 * Returns the delimiter of a whole table if no other rule can apply to it, and otherwise `undefined`. The header
 * of such a table has `names` and only one kind of delimiter, and its first row is as wide.
 */
export function delimiterOfPlainTable(
  table: ByteString,
  dialect: Dialect,
  names: readonly string[] = [],
): string | undefined {
  const { quote, escape, comment, skipLines, header } = dialect;
  if ((quote ?? escape ?? comment ?? skipLines ?? header) !== undefined || hasTrigger(table))
    return undefined;
  const data = unsafeData(table);
  const start = unsafeStart(table);
  const end = start + table.length;
  let [at, fieldStart, count, found] = [start, start, 0, 0];
  for (; ; at++) {
    const byte = at < end ? data[at]! : LF;
    const isEnd = isLineEnd(byte);
    if (!isEnd && !isDelimiter(byte)) {
      if (isUnusualInHeader(byte)) return undefined;
      continue;
    }
    if (at === fieldStart || data[fieldStart] === SPACE || data[at - 1] === SPACE) return undefined;
    if (isEnd) break;
    if ((found ||= byte) !== byte) return undefined;
    count++;
    fieldStart = at + 1;
  }
  const delimiter = String.fromCharCode(found);
  const rowStart = at + (data[at] === CR && data[at + 1] === LF ? 2 : 1);
  if (
    count === 0 ||
    (dialect.delimiter ?? delimiter) !== delimiter ||
    countInRow(data, rowStart, end, found) !== count
  )
    return undefined;
  const titles =
    names.length > 0 ? B.toStringLossy(table.slice(0, at - start)).split(delimiter) : [];
  return names.length <= MAX_NAMES && names.every((name) => titles.includes(name))
    ? delimiter
    : undefined;
}
