// The hash table behind `ByteMap`.
//
// A loop over a key's bytes mispredicts its exit whenever lengths vary. So a key of up to 16 bytes
// is read as four words, which overlap if it is shorter, and those are hashed and compared instead.
//
// The hash is a sum of pieces of the key, each times a secret weight. Unlike MurmurHash or FNV, that
// has no colliding keys that work for every seed.
import type { ByteString } from '../byte-string.js';
import { avalanche } from '../hash.js';
import { detach } from '../memory.js';

const FIRST_CAPACITY = 64;
/** As many as a native `Set` has entries. V8 makes a much larger array a slow one. */
const MAX_CAPACITY = 2 ** 24;
export const WORDS_LENGTH = 16;
const WEIGHTS = 64;

let seed: Int32Array | undefined;

export interface Entry<V> {
  readonly hash: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly key: ByteString;
  value: V;
  next: Entry<V> | undefined;
}

const emptyBuckets = <V>(capacity: number): (Entry<V> | undefined)[] =>
  new Array<Entry<V> | undefined>(capacity).fill(undefined);

const wordAt = (data: Uint8Array, at: number): number =>
  data[at]! | (data[at + 1]! << 8) | (data[at + 2]! << 16) | (data[at + 3]! << 24);

/** Weighs the halves apart, since a product keeps little of a word's top bits. */
const weigh = (word: number, weights: Int32Array, at: number): number =>
  (Math.imul(word & 0xffff, weights[at]!) + Math.imul(word >>> 16, weights[at + 1]!)) | 0;

/** Every byte, stirred after each run of weights. */
function weighAll({ data, start, length }: ByteString, weights: Int32Array): number {
  let state = 0;
  for (let i = 0; i < length; i++) {
    if (i % WEIGHTS === 0) state = avalanche(state);
    state = (state + Math.imul(data[start + i]!, weights[i % WEIGHTS]!)) | 0;
  }
  return state;
}

const holds = (
  entry: Entry<unknown>,
  a: number,
  b: number,
  c: number,
  d: number,
  length: number,
): boolean =>
  entry.a === a && entry.b === b && entry.c === c && entry.d === d && entry.key.length === length;

export class Table<V> {
  /** A native set gives iteration exactly `Map`'s behaviour under insertion and deletion. */
  readonly entries = new Set<Entry<V>>();
  private buckets = emptyBuckets<V>(FIRST_CAPACITY);
  /** A bucket is chosen by the top bits of a hash, which are a product's best mixed. */
  private shift = Math.clz32(FIRST_CAPACITY - 1);
  private readonly weights = (seed ??= crypto.getRandomValues(new Int32Array(WEIGHTS)));

  /** The entry for `key`. With `create`, a missing one is added, and its value must then be set. */
  find(key: ByteString, create: boolean): Entry<V> | undefined {
    const { data, start, length } = key;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    if (length > WORDS_LENGTH) {
      a = weighAll(key, this.weights);
    } else if (length >= 4) {
      const step = (length >> 3) << 2;
      a = wordAt(data, start);
      b = wordAt(data, start + step);
      c = wordAt(data, start + length - 4 - step);
      d = wordAt(data, start + length - 4);
    } else if (length > 0) {
      a = data[start]! | (data[start + (length >> 1)]! << 8) | (data[start + length - 1]! << 16);
    }
    const hash = this.hashOf(a, b, c, d, length);
    let entry = this.bucketOf(hash);
    while (
      entry &&
      !(holds(entry, a, b, c, d, length) && (length <= WORDS_LENGTH || entry.key.equals(key)))
    )
      entry = entry.next;
    if (entry || !create) return entry;
    return this.add({
      hash,
      a,
      b,
      c,
      d,
      key: detach(data, start, length),
      value: undefined as V,
      next: undefined,
    });
  }

  /** As `find`, for a key of 4 to 16 bytes in `view`, which gives each word in one load. */
  findIn(view: DataView, start: number, length: number): Entry<V> | undefined {
    const step = (length >> 3) << 2;
    const a = view.getInt32(start, true);
    const b = view.getInt32(start + step, true);
    const c = view.getInt32(start + length - 4 - step, true);
    const d = view.getInt32(start + length - 4, true);
    let entry = this.bucketOf(this.hashOf(a, b, c, d, length));
    while (entry && !holds(entry, a, b, c, d, length)) entry = entry.next;
    return entry;
  }

  remove(entry: Entry<V>): void {
    const bucket = entry.hash >>> this.shift;
    let before = this.buckets[bucket]!;
    if (before === entry) {
      this.buckets[bucket] = entry.next;
    } else {
      while (before.next !== entry) before = before.next!;
      before.next = entry.next;
    }
    this.entries.delete(entry);
  }

  clear(): void {
    this.entries.clear();
    this.resize(FIRST_CAPACITY);
  }

  private hashOf(a: number, b: number, c: number, d: number, length: number): number {
    const { weights } = this;
    const sum =
      weigh(a, weights, 0) +
      weigh(b, weights, 2) +
      weigh(c, weights, 4) +
      weigh(d, weights, 6) +
      Math.imul(length, weights[8]!);
    // A bare sum would leave keys such as serial numbers in clumps under some seeds.
    return Math.imul(sum ^ (sum >>> 15), 0x85ebca6b);
  }

  private bucketOf(hash: number): Entry<V> | undefined {
    return this.buckets[hash >>> this.shift];
  }

  private add(entry: Entry<V>): Entry<V> {
    // A sparse table seldom has a second entry in a bucket, which would be a missed branch too.
    if (
      this.entries.add(entry).size * 4 <= this.buckets.length ||
      this.buckets.length >= MAX_CAPACITY
    ) {
      this.link(entry);
    } else {
      this.resize(this.buckets.length * 2);
    }
    return entry;
  }

  private resize(capacity: number): void {
    this.buckets = emptyBuckets(capacity);
    this.shift = Math.clz32(capacity - 1);
    for (const entry of this.entries) this.link(entry);
  }

  private link(entry: Entry<V>): void {
    const bucket = entry.hash >>> this.shift;
    entry.next = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }
}
