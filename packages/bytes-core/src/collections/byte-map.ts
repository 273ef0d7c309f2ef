import { checkChoice } from '../errors/arguments.js';
import { checkOptions, type OptionNames } from '../errors/options.js';
import { type ByteString, checkBytes } from '../type/byte-string.js';
import { INSPECT, Opaque } from '../type/opaque.js';
import { CaselessTable } from './caseless-table.js';
import { type Entry, Table } from './table.js';

/** How a `ByteMap` or a `ByteSet` compares its keys. */
export interface KeyOptions {
  /**
   * Whether `A` to `Z` match `a` to `z`, as in HTTP headers. A key keeps the case with which it was
   * first added.
   */
  readonly ignoreCase?: boolean | undefined;
}

const OPTIONS: OptionNames<KeyOptions> = { ignoreCase: true };

export const checkKeyOptions = (options: KeyOptions, caller: string): KeyOptions =>
  checkOptions(options, OPTIONS, caller);

/**
 * A `Map` whose keys are byte strings, compared by content and kept in insertion order. A
 * case-sensitive lookup allocates nothing. A new key is copied, so it never keeps a large chunk alive.
 * The hash is randomly seeded.
 *
 * @example
 * const hits = new ByteMap<number>();
 * hits.set(utf8('/home'), 1);
 * hits.get(utf8('GET /home').slice(4)); // => 1
 *
 * const headers = new ByteMap([[utf8('ETag'), 'x']], { ignoreCase: true });
 * headers.get(utf8('etag')); // => 'x'
 */
export class ByteMap<V> extends Opaque implements Iterable<[ByteString, V]> {
  /** @internal */
  private readonly table: Table<V>;

  constructor(entries?: Iterable<readonly [ByteString, V]> | null, options: KeyOptions = {}) {
    super();
    const { ignoreCase = false } = checkKeyOptions(options, 'ByteMap');
    this.table = checkChoice(ignoreCase, [true, false], 'ignoreCase')
      ? new CaselessTable()
      : new Table();
    for (const [key, value] of entries ?? []) this.set(key, value);
  }

  /** The number of keys. */
  get size(): number {
    return this.table.entries.size;
  }

  /** Returns the value for `key`, or `undefined`. */
  get(key: ByteString): V | undefined {
    return this.find(key)?.value;
  }

  /**
   * Returns a lookup function that has the same result as `get(bytes.slice(start, end))`, in about half
   * the time. Use it in a parser that looks up many fields of one chunk.
   *
   * @example
   * new ByteMap([[utf8('Oslo'), 1]]).within(utf8('to Oslo'))(3, 7); // => 1
   */
  within(bytes: ByteString): (start: number, end: number) => V | undefined {
    const { table } = this;
    const { data, start: origin, length } = checkBytes(bytes, 'within');
    const view = new DataView(data.buffer, data.byteOffset + origin, length);
    const isCaseSensitive = !(table instanceof CaselessTable);
    return (start, end) => {
      const size = end - start;
      const canUseView =
        isCaseSensitive &&
        size >= 4 &&
        start >= 0 &&
        end <= length &&
        Number.isInteger(start) &&
        Number.isInteger(end);
      return canUseView
        ? table.findIn(view, start, size)?.value
        : this.get(bytes.slice(start, end));
    };
  }

  /** Returns whether `key` is present. */
  has(key: ByteString): boolean {
    return this.find(key) !== undefined;
  }

  /** Sets the value for `key`. A key that is present keeps its place in the order. */
  set(key: ByteString, value: V): this {
    this.table.findOrInsert(checkBytes(key, 'key')).value = value;
    return this;
  }

  /** Returns the value for `key`. If the key is missing, it is first inserted with `value`. */
  getOrInsert(key: ByteString, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /**
   * Returns the value for `key`. If the key is missing, it is first inserted with the result of
   * `create`.
   */
  getOrInsertComputed(key: ByteString, create: (key: ByteString) => V): V {
    const entry = this.find(key);
    if (entry) return entry.value;
    const value = create(key);
    this.set(key, value);
    return value;
  }

  /** Removes `key`, and returns whether it was present. */
  delete(key: ByteString): boolean {
    const entry = this.find(key);
    if (entry) this.table.remove(entry);
    return entry !== undefined;
  }

  /** Removes every key. */
  clear(): void {
    this.table.clear();
  }

  /** Calls `fn` for each entry, as `Map.prototype.forEach` does. */
  forEach(fn: (value: V, key: ByteString, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this.entries()) fn.call(thisArg, value, key, this);
  }

  /** Returns the keys, in insertion order. */
  *keys(): IterableIterator<ByteString> {
    for (const entry of this.table.entries) yield this.table.keyOf(entry);
  }

  /** Returns the values, in insertion order. */
  *values(): IterableIterator<V> {
    for (const entry of this.table.entries) yield entry.value;
  }

  /** Returns the pairs of key and value, in insertion order. */
  *entries(): IterableIterator<[ByteString, V]> {
    for (const entry of this.table.entries) yield [this.table.keyOf(entry), entry.value];
  }

  [Symbol.iterator](): IterableIterator<[ByteString, V]> {
    return this.entries();
  }

  get [Symbol.toStringTag](): string {
    return 'ByteMap';
  }

  /** @internal */
  override [INSPECT](): unknown {
    return new Map(this);
  }

  /** @internal */
  private find(key: ByteString): Entry<V> | undefined {
    return this.table.find(checkBytes(key, 'key'));
  }
}
