import { type ByteString, checkBytes } from '../byte-string.js';
import { copy } from '../construction.js';
import { compareRanges } from '../ranges.js';
import { randomSeed, seededHash } from './seeded-hash.js';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
const FIRST_CAPACITY = 16;

interface Entry<V> {
  readonly hash: number;
  readonly key: ByteString;
  value: V;
  next: Entry<V> | undefined;
}

const emptyBuckets = <V>(capacity: number): (Entry<V> | undefined)[] =>
  new Array<Entry<V> | undefined>(capacity).fill(undefined);

/**
 * A `Map` keyed by the content of byte strings, in insertion order. A lookup allocates nothing.
 * A new key is copied, so it never keeps a large chunk alive. The hash is randomly seeded.
 *
 * @example
 * const hits = new ByteMap<number>();
 * hits.set(utf8('/home'), 1);
 * hits.get(utf8('GET /home').slice(4)); // => 1
 */
export class ByteMap<V> implements Iterable<[ByteString, V]> {
  /** @internal */
  private readonly seed = randomSeed();
  /** @internal */
  private buckets = emptyBuckets<V>(FIRST_CAPACITY);
  /**
   * A native set gives iteration exactly `Map`'s behaviour under insertion and deletion.
   * @internal
   */
  private readonly order = new Set<Entry<V>>();

  constructor(entries?: Iterable<readonly [ByteString, V]> | null) {
    for (const [key, value] of entries ?? []) this.set(key, value);
  }

  /** The number of keys. */
  get size(): number {
    return this.order.size;
  }

  /** The value for `key`, or `undefined`. */
  get(key: ByteString): V | undefined {
    return this.find(key, this.hashOf(key))?.value;
  }

  /** Whether `key` is present. */
  has(key: ByteString): boolean {
    return this.find(key, this.hashOf(key)) !== undefined;
  }

  /** Sets the value for `key`. A key that is present keeps its place in the order. */
  set(key: ByteString, value: V): this {
    const hash = this.hashOf(key);
    const entry = this.find(key, hash);
    if (entry) entry.value = value;
    else this.insert(key, hash, value);
    return this;
  }

  /** The value for `key`, which is first set to `value` if it is missing. */
  getOrInsert(key: ByteString, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value for `key`, which is first set to the result of `create` if it is missing. */
  getOrInsertComputed(key: ByteString, create: (key: ByteString) => V): V {
    const entry = this.find(key, this.hashOf(key));
    if (entry) return entry.value;
    const value = create(key);
    this.set(key, value);
    return value;
  }

  /** Removes `key`, and tells whether it was present. */
  delete(key: ByteString): boolean {
    const entry = this.find(key, this.hashOf(key));
    if (!entry) return false;
    const bucket = entry.hash & (this.buckets.length - 1);
    let before = this.buckets[bucket]!;
    if (before === entry) {
      this.buckets[bucket] = entry.next;
    } else {
      while (before.next !== entry) before = before.next!;
      before.next = entry.next;
    }
    return this.order.delete(entry);
  }

  /** Removes every key. */
  clear(): void {
    this.buckets = emptyBuckets(FIRST_CAPACITY);
    this.order.clear();
  }

  /** Calls `fn` for each entry, as `Map.prototype.forEach` does. */
  forEach(fn: (value: V, key: ByteString, map: this) => void, thisArg?: unknown): void {
    for (const { key, value } of this.order) fn.call(thisArg, value, key, this);
  }

  /** The keys, in insertion order. */
  *keys(): IterableIterator<ByteString> {
    for (const entry of this.order) yield entry.key;
  }

  /** The values, in insertion order. */
  *values(): IterableIterator<V> {
    for (const entry of this.order) yield entry.value;
  }

  /** The pairs of key and value, in insertion order. */
  *entries(): IterableIterator<[ByteString, V]> {
    for (const entry of this.order) yield [entry.key, entry.value];
  }

  [Symbol.iterator](): IterableIterator<[ByteString, V]> {
    return this.entries();
  }

  get [Symbol.toStringTag](): string {
    return 'ByteMap';
  }

  /** @internal */
  [INSPECT](): unknown {
    return new Map(this);
  }

  /** @internal */
  private hashOf(key: ByteString): number {
    return seededHash(checkBytes(key, 'key'), this.seed);
  }

  /** @internal */
  private find({ data, start, length }: ByteString, hash: number): Entry<V> | undefined {
    let entry = this.buckets[hash & (this.buckets.length - 1)];
    for (; entry !== undefined; entry = entry.next) {
      const { key } = entry;
      if (entry.hash !== hash || key.length !== length) continue;
      if (compareRanges(key.data, key.start, data, start, length) === 0) break;
    }
    return entry;
  }

  /** @internal */
  private insert(key: ByteString, hash: number, value: V): void {
    const entry = { hash, key: copy(key), value, next: undefined };
    this.order.add(entry);
    if (this.size * 2 <= this.buckets.length) {
      this.link(entry);
    } else {
      this.buckets = emptyBuckets(this.buckets.length * 4);
      for (const each of this.order) this.link(each);
    }
  }

  /** @internal */
  private link(entry: Entry<V>): void {
    const bucket = entry.hash & (this.buckets.length - 1);
    entry.next = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }
}
