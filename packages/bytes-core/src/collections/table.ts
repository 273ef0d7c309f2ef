// The hash table behind `ByteMap`.
//
// When key lengths vary, the CPU mispredicts the end of a loop over a key's bytes. So a short key (up to
// 16 bytes) is read as four 32-bit words, which overlap if the key has fewer than 16 bytes, and those
// words are hashed and compared instead. For a key in the shared chunk (see shared-chunk.ts), reading a
// word takes a single load.
//
// The hash is a sum of pieces of the key, each multiplied by a secret random weight. Unlike with
// MurmurHash or FNV, there are no keys that collide under every seed.
import type { ByteString } from '../type/byte-string.js';
import { avalanche } from '../operations/hash.js';
import { offsetInChunk, sharedChunk } from '../kernels/shared-chunk.js';
import { detach } from '../type/memory.js';

const INITIAL_CAPACITY = 64;
/**
 * The most buckets, which equals the entry limit of a native `Set`. V8 switches a much larger array to
 * a slow representation.
 */
const MAX_CAPACITY = 2 ** 24;
const MAX_SHORT_KEY_LENGTH = 16;
const WEIGHT_COUNT = 64;

let sharedWeights: Int32Array | undefined;

export interface Entry<V> {
  readonly hash: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly length: number;
  readonly key: ByteString;
  /** For a long key, a view of its backing array. */
  readonly view: DataView | undefined;
  value: V;
  next: Entry<V> | undefined;
}

const emptyBuckets = <V>(capacity: number): (Entry<V> | undefined)[] =>
  new Array<Entry<V> | undefined>(capacity).fill(undefined);

const wordAt = (data: Uint8Array, at: number): number =>
  data[at]! | (data[at + 1]! << 8) | (data[at + 2]! << 16) | (data[at + 3]! << 24);

/** Gives the top half of the word its own weight, because a product keeps little of a word's top bits. */
const hashWord = (word: number, weights: Int32Array, at: number): number =>
  (Math.imul(word, weights[at]!) + Math.imul(word >>> 16, weights[at + 1]!)) | 0;

/**
 * Adds two words of a long key to `state`. The state is mixed each time that all the weights have been
 * used.
 */
function hashWordPair(
  state: number,
  a: number,
  b: number,
  weights: Int32Array,
  at: number,
): number {
  const weightIndex = (at >> 1) & (WEIGHT_COUNT - 1);
  const sum =
    (state + hashWord(a, weights, weightIndex) + hashWord(b, weights, weightIndex + 2)) | 0;
  return weightIndex === WEIGHT_COUNT - 4 ? avalanche(sum) : sum;
}

/** Hashes every word of a long key. The last two words may overlap the words before them. */
function hashLongKey({ data, start, length }: ByteString, weights: Int32Array): number {
  let state = 0;
  for (let i = 0; i < length; i += 8) {
    const at = start + Math.min(i, length - 8);
    state = hashWordPair(state, wordAt(data, at), wordAt(data, at + 4), weights, i);
  }
  return state;
}

/** Like `hashLongKey`, for a key in `view`. */
function hashLongKeyIn(view: DataView, start: number, length: number, weights: Int32Array): number {
  let state = 0;
  for (let i = 0; i < length; i += 8) {
    const at = start + Math.min(i, length - 8);
    state = hashWordPair(state, view.getInt32(at, true), view.getInt32(at + 4, true), weights, i);
  }
  return state;
}

/** Returns whether the bytes of `view` at `start` equal the entry's long key. */
function longKeyEqualsAt(entry: Entry<unknown>, view: DataView, start: number): boolean {
  const { view: keyView, length } = entry;
  const keyStart = entry.key.start;
  let difference = 0;
  for (let i = 0; i < length; i += 8) {
    const at = Math.min(i, length - 8);
    difference |=
      (view.getInt32(start + at, true) ^ keyView!.getInt32(keyStart + at, true)) |
      (view.getInt32(start + at + 4, true) ^ keyView!.getInt32(keyStart + at + 4, true));
  }
  return difference === 0;
}

const hasWords = (
  entry: Entry<unknown>,
  a: number,
  b: number,
  c: number,
  d: number,
  length: number,
): boolean =>
  entry.a === a && entry.b === b && entry.c === c && entry.d === d && entry.length === length;

export class Table<V> {
  /**
   * With a native set, iteration behaves exactly as in a `Map` when keys are inserted or deleted
   * meanwhile.
   */
  readonly entries = new Set<Entry<V>>();
  private buckets = emptyBuckets<V>(INITIAL_CAPACITY);
  /** The top bits of a hash choose the bucket, because they are the best-mixed bits of a product. */
  private shift = Math.clz32(INITIAL_CAPACITY - 1);
  private readonly weights = (sharedWeights ??= crypto.getRandomValues(
    new Int32Array(WEIGHT_COUNT),
  ));
  /** The last key that was found in the shared chunk, since a `set` often follows a `get`. */
  private latest: Entry<V> | undefined = undefined;
  private latestOffset = -1;
  private latestSerial = -1;
  /**
   * Keys that are added one after another usually share a backing array, so they can share a view of
   * it.
   */
  private keyView: DataView | undefined = undefined;

  /** Returns the entry for `key`, if there is one. */
  find(key: ByteString): Entry<V> | undefined {
    const { length } = key;
    const offset = offsetInChunk(key.data, key.start, length);
    if (offset < 0 || length < 4) return this.lookUp(key, false);
    this.latestOffset = offset;
    this.latestSerial = sharedChunk.serial;
    return (this.latest = this.findIn(sharedChunk.view!, offset, length));
  }

  /**
   * Returns the entry for `key`, adding one if it is missing. The caller must set the value of a new
   * entry.
   */
  findOrInsert(key: ByteString): Entry<V> {
    const { latest } = this;
    const isLatest =
      offsetInChunk(key.data, key.start, key.length) === this.latestOffset &&
      sharedChunk.serial === this.latestSerial &&
      latest?.length === key.length;
    return isLatest ? latest : this.lookUp(key, true)!;
  }

  /** Returns the key as it was added. */
  keyOf(entry: Entry<V>): ByteString {
    return entry.key;
  }

  private lookUp(key: ByteString, create: boolean): Entry<V> | undefined {
    const { data, start, length } = key;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    if (length > MAX_SHORT_KEY_LENGTH) {
      a = hashLongKey(key, this.weights);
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
      !(
        hasWords(entry, a, b, c, d, length) &&
        (length <= MAX_SHORT_KEY_LENGTH || entry.key.equals(key))
      )
    )
      entry = entry.next;
    if (entry || !create) return entry;
    const copy = detach(data, start, length);
    const view = length > MAX_SHORT_KEY_LENGTH ? this.viewOver(copy.data) : undefined;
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

  /** Like `find`, for a key of at least 4 bytes in `view`. */
  findIn(view: DataView, start: number, length: number): Entry<V> | undefined {
    if (length > MAX_SHORT_KEY_LENGTH) return this.findLongIn(view, start, length);
    const step = (length >> 3) << 2;
    const a = view.getInt32(start, true);
    const b = view.getInt32(start + step, true);
    const c = view.getInt32(start + length - 4 - step, true);
    const d = view.getInt32(start + length - 4, true);
    let entry = this.bucketOf(this.hashOf(a, b, c, d, length));
    while (entry && !hasWords(entry, a, b, c, d, length)) entry = entry.next;
    return entry;
  }

  private findLongIn(view: DataView, start: number, length: number): Entry<V> | undefined {
    const a = hashLongKeyIn(view, start, length, this.weights);
    let entry = this.bucketOf(this.hashOf(a, 0, 0, 0, length));
    while (entry && !(hasWords(entry, a, 0, 0, 0, length) && longKeyEqualsAt(entry, view, start)))
      entry = entry.next;
    return entry;
  }

  private viewOver({ buffer, byteOffset }: Uint8Array): DataView {
    const { keyView } = this;
    return keyView?.buffer === buffer ? keyView : (this.keyView = new DataView(buffer, byteOffset));
  }

  remove(entry: Entry<V>): void {
    const bucket = entry.hash >>> this.shift;
    let previous = this.buckets[bucket]!;
    if (previous === entry) {
      this.buckets[bucket] = entry.next;
    } else {
      while (previous.next !== entry) previous = previous.next!;
      previous.next = entry.next;
    }
    this.entries.delete(entry);
    this.latest = undefined;
  }

  clear(): void {
    this.entries.clear();
    this.latest = this.keyView = undefined;
    this.resize(INITIAL_CAPACITY);
  }

  private hashOf(a: number, b: number, c: number, d: number, length: number): number {
    const { weights } = this;
    const sum =
      hashWord(a, weights, 0) +
      hashWord(b, weights, 2) +
      hashWord(c, weights, 4) +
      hashWord(d, weights, 6) +
      Math.imul(length, weights[8]!);
    // Without this final mixing, keys such as serial numbers would cluster under some seeds.
    return Math.imul(sum ^ (sum >>> 15), 0x85ebca6b);
  }

  private bucketOf(hash: number): Entry<V> | undefined {
    return this.buckets[hash >>> this.shift];
  }

  private add(entry: Entry<V>): Entry<V> {
    // Keep the table at most a quarter full, because a second entry in a bucket costs a mispredicted
    // branch.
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
