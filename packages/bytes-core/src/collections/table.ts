// The hash table behind `ByteMap`.
//
// A loop over a key's bytes mispredicts its exit whenever lengths vary. So a key of up to 16 bytes
// is read as four words, which overlap if it is shorter, and those are hashed and compared instead.
// In the shared chunk, a word is one load.
//
// The hash is a sum of pieces of the key, each times a secret weight. Unlike MurmurHash or FNV, that
// has no colliding keys that work for every seed.
import type { ByteString } from '../type/byte-string.js';
import { avalanche } from '../operations/hash.js';
import { offsetInChunk, sharedChunk } from '../kernels/shared-chunk.js';
import { detach } from '../type/memory.js';

const FIRST_CAPACITY = 64;
/** As many as a native `Set` has entries. V8 makes a much larger array a slow one. */
const MAX_CAPACITY = 2 ** 24;
const WORDS_LENGTH = 16;
const WEIGHTS = 64;

let seed: Int32Array | undefined;

export interface Entry<V> {
  readonly hash: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly length: number;
  readonly key: ByteString;
  /** Over the backing array of a long key. */
  readonly view: DataView | undefined;
  value: V;
  next: Entry<V> | undefined;
}

const emptyBuckets = <V>(capacity: number): (Entry<V> | undefined)[] =>
  new Array<Entry<V> | undefined>(capacity).fill(undefined);

const wordAt = (data: Uint8Array, at: number): number =>
  data[at]! | (data[at + 1]! << 8) | (data[at + 2]! << 16) | (data[at + 3]! << 24);

/** Weighs the halves apart, since a product keeps little of a word's top bits. */
const weigh = (word: number, weights: Int32Array, at: number): number =>
  (Math.imul(word, weights[at]!) + Math.imul(word >>> 16, weights[at + 1]!)) | 0;

/** Two words of a long key, which is stirred each time that the weights run out. */
function weighPair(state: number, a: number, b: number, weights: Int32Array, at: number): number {
  const place = (at >> 1) & (WEIGHTS - 1);
  const sum = (state + weigh(a, weights, place) + weigh(b, weights, place + 2)) | 0;
  return place === WEIGHTS - 4 ? avalanche(sum) : sum;
}

/** Every word of a long key. The last two overlap those before them. */
function weighAll({ data, start, length }: ByteString, weights: Int32Array): number {
  let state = 0;
  for (let i = 0; i < length; i += 8) {
    const at = start + Math.min(i, length - 8);
    state = weighPair(state, wordAt(data, at), wordAt(data, at + 4), weights, i);
  }
  return state;
}

/** As `weighAll`. */
function weighAllIn(view: DataView, start: number, length: number, weights: Int32Array): number {
  let state = 0;
  for (let i = 0; i < length; i += 8) {
    const at = start + Math.min(i, length - 8);
    state = weighPair(state, view.getInt32(at, true), view.getInt32(at + 4, true), weights, i);
  }
  return state;
}

/** Whether the long key of an entry is at `start`. */
function standsAt(entry: Entry<unknown>, view: DataView, start: number): boolean {
  const { view: own, length } = entry;
  const ownStart = entry.key.start;
  let difference = 0;
  for (let i = 0; i < length; i += 8) {
    const at = Math.min(i, length - 8);
    difference |=
      (view.getInt32(start + at, true) ^ own!.getInt32(ownStart + at, true)) |
      (view.getInt32(start + at + 4, true) ^ own!.getInt32(ownStart + at + 4, true));
  }
  return difference === 0;
}

const holds = (
  entry: Entry<unknown>,
  a: number,
  b: number,
  c: number,
  d: number,
  length: number,
): boolean =>
  entry.a === a && entry.b === b && entry.c === c && entry.d === d && entry.length === length;

export class Table<V> {
  /** A native set gives iteration exactly `Map`'s behaviour under insertion and deletion. */
  readonly entries = new Set<Entry<V>>();
  private buckets = emptyBuckets<V>(FIRST_CAPACITY);
  /** A bucket is chosen by the top bits of a hash, which are a product's best mixed. */
  private shift = Math.clz32(FIRST_CAPACITY - 1);
  private readonly weights = (seed ??= crypto.getRandomValues(new Int32Array(WEIGHTS)));
  /** The last key that was found in the shared chunk, since a `set` often follows a `get`. */
  private latest: Entry<V> | undefined = undefined;
  private latestOffset = -1;
  private latestSerial = -1;
  /** Neighbouring keys share an array, and so a view of it. */
  private keyView: DataView | undefined = undefined;

  /** The entry for `key`, if there is one. */
  find(key: ByteString): Entry<V> | undefined {
    const { length } = key;
    const offset = offsetInChunk(key.data, key.start, length);
    if (offset < 0 || length < 4) return this.findAnywhere(key, false);
    this.latestOffset = offset;
    this.latestSerial = sharedChunk.serial;
    return (this.latest = this.findIn(sharedChunk.view!, offset, length));
  }

  /** The entry for `key`. A missing one is added, and its value must then be set. */
  claim(key: ByteString): Entry<V> {
    const { latest } = this;
    const isLatest =
      offsetInChunk(key.data, key.start, key.length) === this.latestOffset &&
      sharedChunk.serial === this.latestSerial &&
      latest?.length === key.length;
    return isLatest ? latest : this.findAnywhere(key, true)!;
  }

  /** The key as it was added. */
  keyOf(entry: Entry<V>): ByteString {
    return entry.key;
  }

  private findAnywhere(key: ByteString, create: boolean): Entry<V> | undefined {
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
    const copy = detach(data, start, length);
    const view = length > WORDS_LENGTH ? this.viewOver(copy.data) : undefined;
    return this.add({
      hash,
      a,
      b,
      c,
      d,
      length,
      key: copy,
      view,
      value: undefined as V,
      next: undefined,
    });
  }

  /** As `find`, for a key of at least 4 bytes in `view`. */
  findIn(view: DataView, start: number, length: number): Entry<V> | undefined {
    if (length > WORDS_LENGTH) return this.findLongIn(view, start, length);
    const step = (length >> 3) << 2;
    const a = view.getInt32(start, true);
    const b = view.getInt32(start + step, true);
    const c = view.getInt32(start + length - 4 - step, true);
    const d = view.getInt32(start + length - 4, true);
    let entry = this.bucketOf(this.hashOf(a, b, c, d, length));
    while (entry && !holds(entry, a, b, c, d, length)) entry = entry.next;
    return entry;
  }

  private findLongIn(view: DataView, start: number, length: number): Entry<V> | undefined {
    const a = weighAllIn(view, start, length, this.weights);
    let entry = this.bucketOf(this.hashOf(a, 0, 0, 0, length));
    while (entry && !(holds(entry, a, 0, 0, 0, length) && standsAt(entry, view, start)))
      entry = entry.next;
    return entry;
  }

  private viewOver({ buffer, byteOffset }: Uint8Array): DataView {
    const { keyView } = this;
    return keyView?.buffer === buffer ? keyView : (this.keyView = new DataView(buffer, byteOffset));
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
    this.latest = undefined;
  }

  clear(): void {
    this.entries.clear();
    this.latest = this.keyView = undefined;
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
