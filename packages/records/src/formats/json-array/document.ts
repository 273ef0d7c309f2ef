// Validates the document around the elements of an array, a byte at a time, and follows the pointer to that array.
// It keeps only the containers that are open, so the rest of the document may be of any size.
import * as B from '@bytestring/bytes-core';
import { excerpt, type RowProblem, rowProblem } from '../../errors.js';
import * as ascii from '../../scan/ascii.js';
import { isBlank, isLineEnd } from '../../scan/bytes.js';
import { MAX_DEPTH } from '../json-lines/limits.js';
import { pathOf } from '../json-lines/paths.js';

type State =
  | 'a value'
  | 'a value or "]"'
  | 'a key in double quotes'
  | 'a key or "}"'
  | 'a colon'
  | 'a comma or a closing bracket'
  | 'the end of the input'
  | 'a closing quote'
  | 'a valid escape'
  | 'a hexadecimal digit'
  | 'a number, true, false or null';

interface Container {
  readonly closer: number;
  /** Whether the pointer leads to or through it. */
  readonly isOnPath: boolean;
  index: number;
}

/** The result of a step: `'element'` if an element starts at the byte, which is then not taken. */
export type Step = 'taken' | 'element' | { readonly expected: string } | RowProblem;

const MAY_CLOSE: ReadonlySet<State> = /* @__PURE__ */ new Set([
  'a value or "]"',
  'a key or "}"',
  'a comma or a closing bracket',
] as const);

const WORD = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
/** A number outside the array may have this many characters. */
const MAX_WORD_LENGTH = 4096;
/** A character of a key takes at most this many bytes. */
const ESCAPE_LENGTH = 6;

const isWordByte = (byte: number): boolean => /[\w.+-]/.test(String.fromCharCode(byte));

export const fatal = (problem: RowProblem): RowProblem => ({ ...problem, fatal: true });

export function cutShort(expected: string): RowProblem {
  const problem = `the JSON is cut short: expected ${expected}, but the input ends`;
  return fatal(rowProblem('UNEXPECTED_END', problem, undefined, ''));
}

export function tooDeep(): RowProblem {
  const problem = `objects and arrays nest deeper than the limit of ${MAX_DEPTH} levels`;
  return fatal(rowProblem('LIMIT_EXCEEDED', problem, undefined, ''));
}

export class JsonDocument {
  /** What must come next. */
  private state: State = 'a value';
  private readonly open: Container[] = [];
  private readonly parts: readonly string[];
  /** Whether the pointer leads to or through the next value. */
  private isOnPath = true;
  private hasArray = false;
  /** Whether the string that is being read is a key. */
  private isKey = false;
  /** The bytes of that key, while it could be the next part of the pointer. */
  private key: number[] | undefined;
  private digitsLeft = 0;
  private word = '';

  constructor(private readonly pointer: string) {
    this.parts = pointer === '' ? [] : pathOf(pointer).parts;
  }

  /** Whether a comma has just been read in the array. */
  get expectsElement(): boolean {
    return this.state === 'a value' && this.isInArray;
  }

  private get isInArray(): boolean {
    return this.open.length === this.parts.length + 1 && this.open.at(-1)!.isOnPath;
  }

  step(byte: number): Step {
    const { state } = this;
    if (state === 'a closing quote') return this.inString(byte);
    if (state === 'a valid escape' || state === 'a hexadecimal digit') return this.inEscape(byte);
    if (state === 'a number, true, false or null') return this.inWord(byte);
    if (isBlank(byte) || isLineEnd(byte)) return 'taken';
    if (MAY_CLOSE.has(state) && byte === this.open.at(-1)!.closer) {
      this.open.pop();
      return this.endValue();
    }
    if (state.startsWith('a value')) return this.startValue(byte);
    if (state.startsWith('a key') && byte === ascii.QUOTE) return this.startString(true);
    if (state === 'a colon' && byte === ascii.COLON) return this.expect('a value');
    if (state !== 'a comma or a closing bracket' || byte !== ascii.COMMA)
      return { expected: state };
    const container = this.open.at(-1)!;
    if (container.closer === ascii.CLOSE_BRACE) return this.expect('a key in double quotes');
    this.follow(String(++container.index));
    return this.expect('a value');
  }

  /** Called after an element, which the caller has read. */
  endValue(): Step {
    return this.expect(
      this.open.length > 0 ? 'a comma or a closing bracket' : 'the end of the input',
    );
  }

  /** Returns the problem of a document that ends here, if it has one. */
  finish(): RowProblem | undefined {
    if (this.state !== 'the end of the input') return cutShort(this.state);
    return this.hasArray ? undefined : this.noArray('has no value');
  }

  private expect(state: State): Step {
    this.state = state;
    return 'taken';
  }

  /** Notes the key or the index of the next value. */
  private follow(part: string | undefined): void {
    const { open, parts } = this;
    this.isOnPath = open.at(-1)!.isOnPath && part !== undefined && part === parts[open.length - 1];
  }

  private noArray(found: string): RowProblem {
    const place = this.pointer === '' ? 'the top level' : excerpt(this.pointer);
    const advice = 'Pass the JSON Pointer of the array to jsonArray, such as "/data".';
    return fatal({
      ...rowProblem('INVALID_SYNTAX', `the JSON ${found} at ${place}`, 'format', advice),
      reason: 'no-array',
    });
  }

  private startValue(byte: number): Step {
    const { open, isOnPath } = this;
    const opens = byte === ascii.OPEN_BRACE || byte === ascii.OPEN_BRACKET;
    if (!opens && byte !== ascii.QUOTE && !isWordByte(byte)) return { expected: this.state };
    if (this.isInArray) return 'element';
    if (isOnPath && open.length === this.parts.length) {
      if (this.hasArray) return this.noArray('has two values');
      if (byte !== ascii.OPEN_BRACKET) return this.noArray('has no array');
      this.hasArray = true;
    }
    if (byte === ascii.QUOTE) return this.startString(false);
    if (!opens) {
      this.word = String.fromCharCode(byte);
      return this.expect('a number, true, false or null');
    }
    if (open.length === MAX_DEPTH) return tooDeep();
    const isObject = byte === ascii.OPEN_BRACE;
    open.push({ closer: isObject ? ascii.CLOSE_BRACE : ascii.CLOSE_BRACKET, isOnPath, index: 0 });
    this.follow('0');
    return this.expect(isObject ? 'a key or "}"' : 'a value or "]"');
  }

  private inWord(byte: number): Step {
    if (isWordByte(byte) && this.word.length < MAX_WORD_LENGTH) {
      this.word += String.fromCharCode(byte);
      return 'taken';
    }
    if (!WORD.test(this.word))
      return { expected: `${this.state} in place of ${excerpt(this.word)}` };
    this.endValue();
    return this.step(byte);
  }

  private startString(isKey: boolean): Step {
    this.isKey = isKey;
    this.key = isKey && this.open.at(-1)!.isOnPath ? [] : undefined;
    return this.expect('a closing quote');
  }

  private inString(byte: number): Step {
    if (byte < ascii.SPACE) return { expected: this.state };
    if (byte !== ascii.QUOTE) {
      this.keep(byte);
      return this.expect(byte === ascii.BACKSLASH ? 'a valid escape' : 'a closing quote');
    }
    if (!this.isKey) return this.endValue();
    this.follow(this.key && (JSON.parse(`"${B.toStringLossy(B.pack(this.key))}"`) as string));
    return this.expect('a colon');
  }

  private inEscape(byte: number): Step {
    const character = String.fromCharCode(byte);
    const isLetter = this.state === 'a valid escape';
    if (!(isLetter ? /["\\/bfnrtu]/ : /[\da-f]/i).test(character)) return { expected: this.state };
    this.keep(byte);
    this.digitsLeft = isLetter ? (character === 'u' ? 4 : 0) : this.digitsLeft - 1;
    return this.expect(this.digitsLeft > 0 ? 'a hexadecimal digit' : 'a closing quote');
  }

  private keep(byte: number): void {
    if (this.key && this.key.push(byte) > ESCAPE_LENGTH * this.pointer.length) this.key = undefined;
  }
}
