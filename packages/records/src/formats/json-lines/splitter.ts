import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { OPEN_BRACKET, RS } from '../../scan/ascii.js';
import type { FormatInput, Split } from '../../scan/format.js';
import { MAX_FIELDS, NESTED } from '../../scan/kernel/memory-map.js';
import type { KernelModule } from '../../scan/kernel/module.js';
import type { RawRecord, Span } from '../../scan/raw-record.js';
import {
  type DeferredProblem,
  invalidEncoding,
  type RowProblem,
  tooManyFields,
} from '../../errors.js';
import type { KeyNode } from '../keyed/key-tree.js';
import { type KeyedKernel, KeyedSplitter, MAX_KEYS } from '../keyed/splitter.js';
import { namesOf, treeOf } from './paths.js';
import { notARecord, notJson, twoMatches, unwantedArray } from './problems.js';
import { JsonScanner } from './scanner.js';

/** The names in a longer line are not listed, since listing them parses all of its values. */
const MAX_LISTED_LINE_LENGTH = 1_000_000;
/** An exponent may add this many zeros to an integer. */
const MAX_ZEROS = 1000;

type Match = readonly [slot: number, value: Span];

/**
 * Reads a value, and adds the parts that `node` wants to `matches`. If a key is repeated, its last value is
 * used.
 */
function match(scanner: JsonScanner, node: KeyNode, matches: Match[]): Span {
  let children: Map<KeyNode, Match[]> | undefined;
  const readMember = (key: Span | number): void => {
    const child =
      typeof key === 'number' ? node.elements.get(key) : node.keys.get(scanner.keyOf(key)!);
    if (!child) return void scanner.value();
    const found: Match[] = [];
    match(scanner, child, found);
    (children ??= new Map()).set(child, found);
  };
  const value = scanner.value(node.keys.size + node.elements.size > 0 ? readMember : undefined);
  for (const slot of node.slots) matches.push([slot, value]);
  for (const found of children?.values() ?? []) for (const each of found) matches.push(each);
  return value;
}

const isSame = (text: ByteString, a: Span, b: Span): boolean =>
  a.kind === b.kind && text.slice(a.start, a.end).equals(text.slice(b.start, b.end));

export class JsonSplitter extends KeyedSplitter {
  /**
   * Set after a bad line. Bad lines tend to come in runs, and validating a line costs half as much as
   * splitting it.
   */
  private checksFirst = false;

  constructor(input: FormatInput, kernel: KernelModule<KeyedKernel>) {
    super(input, treeOf, kernel);
  }

  namesIn(record: ByteString): string[] {
    try {
      return record.length > MAX_LISTED_LINE_LENGTH
        ? []
        : namesOf(JSON.parse(B.toStringLossy(record.slice(Number(record.at(0) === RS)))));
    } catch {
      return [];
    }
  }

  /** JSON has one type of number, so `12.0` and `1.2e1` are the integer 12. */
  integerDigits(field: ByteString): ByteString | undefined {
    const parts = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(B.toStringLossy(field));
    if (!parts) return undefined;
    const [, sign, whole, fraction = '', exponent = '0'] = parts;
    const digits = `${whole!}${fraction}`;
    const zeros = Number(exponent) - fraction.length;
    if (!/[1-9]/.test(digits)) return B.ascii('0');
    if (zeros > MAX_ZEROS || (zeros < 0 && /[1-9]/.test(digits.slice(zeros)))) return undefined;
    return B.ascii(sign! + (zeros < 0 ? digits.slice(0, zeros) : digits + '0'.repeat(zeros)));
  }

  decodeEscaped(text: string): string {
    // The text is empty if it was not valid UTF-8, and its row is then already marked as bad.
    return text && (JSON.parse(text) as string);
  }

  protected splitWanted(record: RawRecord): Split {
    const { text } = record;
    const { tree } = this;
    const early = this.checksFirst ? this.checkOnly(record) : undefined;
    if (early) return early;
    const scanner = new JsonScanner(text);
    const isArray = scanner.peek() === OPEN_BRACKET;
    const matches: Match[] = [];
    const problem = this.check(record, scanner, match(scanner, tree, matches));
    this.checksFirst = problem !== undefined;
    if (problem) return problem;
    if (isArray && tree.elements.size === 0 && tree.keys.size > 0) return unwantedArray(text);

    const values: (Span | undefined)[] = [];
    for (const [slot, value] of matches) {
      if (!isSame(text, (values[slot] ??= value), value)) return twoMatches(this.fields[slot]!);
    }
    return values;
  }

  protected splitAll(record: RawRecord): Map<string, Span> | Span[] | RowProblem | DeferredProblem {
    const scanner = new JsonScanner(record.text);
    const isArray = scanner.peek() === OPEN_BRACKET;
    const members = new Map<string, Span>();
    const elements: Span[] = [];
    let badKey: RowProblem | undefined;
    const whole = scanner.value((key) => {
      const value = scanner.value();
      if (typeof key === 'number') {
        if (key <= MAX_FIELDS) elements.push(value);
        return;
      }
      const name = scanner.keyOf(key);
      if (name === undefined)
        badKey ??= invalidEncoding(record.text.slice(key.start, key.end), 'utf-8');
      else if (members.size <= MAX_KEYS) members.set(name, value);
    });
    const problem = this.check(record, scanner, whole) ?? badKey;
    if (elements.length > MAX_FIELDS) return problem ?? tooManyFields(MAX_FIELDS);
    return problem ?? (isArray ? elements : members);
  }

  /** Returns the problem of a record in which the scanner expected something else at the position `at`. */
  protected notJson(
    { text }: RawRecord,
    expected: string,
    at: number,
  ): RowProblem | DeferredProblem {
    return () => notJson(text, expected, at);
  }

  /** Returns the record's problem, if any. `scanner` must have just read `value` from its start. */
  private check(
    record: RawRecord,
    scanner: JsonScanner,
    value: Span,
  ): RowProblem | DeferredProblem | undefined {
    const { text, droppedNuls } = record;
    // Truncating a log leaves a run of NUL bytes. A single NUL is treated as an ordinary syntax error.
    if (droppedNuls === 1) return () => notJson(B.cons(text, 0), 'a value', 0);
    scanner.expectEnd();
    const { failure } = scanner;
    if (failure) return this.notJson(record, failure.expected, failure.at);
    return value.kind === NESTED ? undefined : () => notARecord(text);
  }

  private checkOnly(record: RawRecord): RowProblem | DeferredProblem | undefined {
    const scanner = new JsonScanner(record.text);
    return this.check(record, scanner, scanner.value());
  }
}
