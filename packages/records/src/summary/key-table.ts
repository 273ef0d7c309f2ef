// Assigns an id to each distinct key. The table uses only typed arrays, so millions of keys put nothing
// on the JavaScript heap.
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { copyRange } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';

const MAX_KEY_BYTES = 2 ** 31;

/** The keys end to end. Key `id` runs from `bounds[id]` to `bounds[id + 1]`. */
export interface Keys {
  readonly bytes: Uint8Array;
  readonly bounds: Uint32Array;
}

export function keyAt({ bytes, bounds }: Keys, id: number): ByteString {
  return unsafeFromParts(bytes, bounds[id]!, bounds[id + 1]! - bounds[id]!);
}

/** Compares two keys part by part, in byte order. */
export function compareKeys({ bytes, bounds }: Keys, a: number, b: number): number {
  const aEnd = bounds[a + 1]!;
  const bEnd = bounds[b + 1]!;
  let i = bounds[a]!;
  let j = bounds[b]!;
  for (; i < aEnd && j < bEnd; i++, j++) {
    // Adding one wraps the separator to 0, which puts a shorter part first.
    if (bytes[i] !== bytes[j]) return ((bytes[i]! + 1) & 0xff) - ((bytes[j]! + 1) & 0xff);
  }
  return aEnd - i - (bEnd - j);
}

/** Returns `array` if it has room for `length` items, and otherwise a larger copy. */
export function withCapacity<A extends Uint8Array | Int32Array | Uint32Array | Float64Array>(
  array: A,
  length: number,
): A {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => A)(
    Math.max(length, Math.ceil(1.5 * array.length)),
  );
  larger.set(array);
  return larger;
}

export class KeyTable {
  size = 0;
  private bytes = new Uint8Array(1024);
  private bounds = new Uint32Array(64);
  /** Each slot is a hash and an id plus one. At most half of the slots are in use. */
  private slots = new Int32Array(256);
  /**
   * Random, so that a file's author cannot prepare keys that collide. The engine seeds `Math.random`
   * from the system, and loading `crypto` would take longer than summarizing a small file.
   */
  private readonly multiplier = (Math.random() * 2 ** 32) | 0x1001_0001;

  get keys(): Keys {
    const { bytes, bounds, size } = this;
    return { bytes: bytes.slice(0, bounds[size]), bounds: bounds.slice(0, size + 1) };
  }

  /** Returns the id of a key. A new key is copied, and gets the next id. */
  idOf(key: ByteString): number {
    const { slots, multiplier } = this;
    const data = unsafeData(key);
    const start = unsafeStart(key);
    let hash = multiplier;
    for (let at = start, end = start + key.length; at < end; at++) {
      hash = Math.imul(hash ^ data[at]!, multiplier);
      hash ^= hash >>> 15;
    }
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask)
      if (slots[slot] === hash && this.keyEquals(slots[slot + 1]! - 1, key))
        return slots[slot + 1]! - 1;
    this.append(key);
    slots[slot] = hash;
    slots[slot + 1] = this.size;
    if (4 * this.size > slots.length) this.rehash();
    return this.size - 1;
  }

  private keyEquals(id: number, key: ByteString): boolean {
    const start = this.bounds[id]!;
    return key.equals(unsafeFromParts(this.bytes, start, this.bounds[id + 1]! - start));
  }

  private append(key: ByteString): void {
    const start = this.bounds[this.size]!;
    const end = start + key.length;
    if (end > MAX_KEY_BYTES) {
      const message = `The distinct keys take more than the limit of ${MAX_KEY_BYTES} bytes. Group by other columns.`;
      throw new ByteStringError('LIMIT_EXCEEDED', message);
    }
    this.bytes = withCapacity(this.bytes, end);
    this.bounds = withCapacity(this.bounds, this.size + 2);
    copyRange(unsafeData(key), unsafeStart(key), this.bytes, start, key.length);
    this.bounds[++this.size] = end;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from]! & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from]!;
      slots[slot + 1] = old[from + 1]!;
    }
  }
}
