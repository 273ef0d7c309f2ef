// Reads and writes times with a pattern of Unicode date field symbols, such as `d.M.yyyy HH:mm`.
import { ByteStringError } from '@bytestring/bytes-core';
import { excerpt } from '../../errors.js';
import {
  fullYear,
  monthNamed,
  MONTHS,
  OFFSET,
  offsetOf,
  offsetText,
  padded,
  startOfDay,
  timeOfDay,
  WEEKDAYS,
  type WrittenTime,
} from '../../calendar.js';

/** A run of one letter, or literal text. */
type Token = { readonly letter: string; readonly count: number } | string;

const SUPPORTED = /^(y{1,4}|M{1,4}|dd?|HH?|hh?|mm?|ss?|S{1,9}|a|E{1,4}|[XxZ]{1,3})$/;
const HINTS: Readonly<Record<string, string>> = {
  Y: ' For the year, write yyyy.',
  D: ' For the day of the month, write dd.',
};

function throwInvalidFormat(format: string, reason: string): never {
  throw new ByteStringError('INVALID_ARGUMENT', `The time format ${excerpt(format)} ${reason}`);
}

function tokensOf(format: string): Token[] {
  return Array.from(
    format.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)'|[^]/g),
    ([text, letter, quoted]): Token => {
      if (text === "'") throwInvalidFormat(format, 'has a quote that is never closed.');
      if (!letter) return quoted === undefined ? text : quoted.replaceAll("''", "'") || "'";
      if (SUPPORTED.test(text)) return { letter, count: text.length };
      return throwInvalidFormat(
        format,
        `has the unknown symbol ${text}.${HINTS[letter] ?? ` For the letter itself, write '${text}'.`}`,
      );
    },
  );
}

const isNumeric = (token: Token | undefined): boolean =>
  typeof token === 'object' &&
  /[ydHhmsSM]/.test(token.letter) &&
  (token.letter !== 'M' || token.count < 3);

/**
 * Returns the regular expression for a token. `isPacked` means that other digits come directly before or
 * after the token, so only its width shows where it ends.
 */
function sourceOf(token: Token, isPacked: boolean): string {
  if (typeof token === 'string') return token.replace(/[^\w\u0080-\uffff]/g, '\\$&');
  const { letter, count } = token;
  if (letter === 'a') return '([ap]m)';
  if (/[XxZ]/.test(letter)) return `(${OFFSET})`;
  if (!isNumeric(token)) return '([a-z]{3,9})';
  if (letter === 'y') return count === 2 ? '(\\d\\d)' : '(\\d{4})';
  if (letter === 'S') return isPacked ? `(\\d{${count}})` : '(\\d+)';
  return isPacked || (count === 2 && /[ms]/.test(letter)) ? '(\\d\\d)' : '(\\d\\d?)';
}

function nameOf(names: readonly string[], index: number, count: number): string {
  return count === 4 ? names[index]! : names[index]!.slice(0, 3);
}

export class TimePattern {
  private readonly tokens: readonly Token[];
  private readonly symbols: readonly Exclude<Token, string>[];
  private readonly expression: RegExp;

  constructor(format: string) {
    const tokens = (this.tokens = tokensOf(format));
    this.symbols = tokens.filter((token) => typeof token !== 'string');
    const letters = this.symbols.map(({ letter }) => letter).join('');
    if (!letters.includes('y')) throwInvalidFormat(format, 'has no year.');
    if (letters.includes('h') !== letters.includes('a'))
      throwInvalidFormat(format, 'needs both h and a for a 12-hour clock, or H alone.');
    if (/(.).*\1/.test(letters) || (letters.includes('d') && !letters.includes('M')))
      throwInvalidFormat(
        format,
        'must not repeat a symbol, and needs a month if it has a day. M is the month, and m the minute.',
      );
    const sources = tokens.map((token, i) =>
      sourceOf(token, isNumeric(tokens[i - 1]) || isNumeric(tokens[i + 1])),
    );
    this.expression = new RegExp(`^${sources.join('')}$`, 'i');
  }

  /** Whether the pattern has the time of day but no offset, so that a repeated hour has two readings. */
  get isLocalTime(): boolean {
    const letters = this.symbols.map(({ letter }) => letter).join('');
    return /[Hh]/.test(letters) && !/[XxZ]/.test(letters);
  }

  read(text: string): WrittenTime | undefined {
    const match = this.expression.exec(text);
    if (!match) return undefined;
    let [year, month, day, hour, minute, second] = [0, 1, 1, 0, 0, 0];
    let fraction = '';
    let offset: number | undefined;
    for (let i = 0; i < this.symbols.length; i++) {
      const { letter, count } = this.symbols[i]!;
      const part = match[i + 1]!;
      const value = Number(part);
      if (letter === 'y') year = count === 2 ? fullYear(value) : value;
      else if (letter === 'M') month = count < 3 ? value : monthNamed(part);
      else if (letter === 'd') day = value;
      else if (letter === 'H') hour += value;
      else if (letter === 'h') hour += value >= 1 && value <= 12 ? value % 12 : NaN;
      else if (letter === 'a') hour += /p/i.test(part) ? 12 : 0;
      else if (letter === 'm') minute = value;
      else if (letter === 's') second = value;
      else if (letter === 'S') fraction = part;
      else if (letter !== 'E') offset = offsetOf(part);
    }
    return {
      local: startOfDay(year, month, day) + timeOfDay(hour, minute, second, fraction),
      offset,
    };
  }

  /** Returns `undefined` if the pattern cannot represent the year. */
  write(local: number, offset: number): string | undefined {
    const date = new Date(local);
    const [year, hour] = [date.getUTCFullYear(), date.getUTCHours()];
    const isShort = this.symbols.some(({ letter, count }) => letter === 'y' && count === 2);
    if (isShort ? fullYear(year % 100) !== year : year < 0 || year > 9999) return undefined;
    const numbers: Readonly<Record<string, number>> = {
      M: date.getUTCMonth() + 1,
      d: date.getUTCDate(),
      H: hour,
      h: hour % 12 || 12,
      m: date.getUTCMinutes(),
      s: date.getUTCSeconds(),
    };
    const textOf = (token: Token): string => {
      if (typeof token === 'string') return token;
      const { letter, count } = token;
      if (letter === 'y') return isShort ? padded(year % 100, 2) : padded(year, 4);
      if (letter === 'S')
        return padded(date.getUTCMilliseconds(), 3).padEnd(count, '0').slice(0, count);
      if (isNumeric(token)) return padded(numbers[letter]!, count);
      if (letter === 'M') return nameOf(MONTHS, date.getUTCMonth(), count);
      if (letter === 'E') return nameOf(WEEKDAYS, date.getUTCDay(), count);
      if (letter === 'a') return hour < 12 ? 'AM' : 'PM';
      return letter === 'X' && offset === 0
        ? 'Z'
        : offsetText(offset, letter !== 'Z' && count === 3 ? ':' : '');
    };
    return this.tokens.map(textOf).join('');
  }
}
