import { between, borrow, type BytesLike, ByteString, wrapView } from './byte-string.js';
import { native } from './native.js';
import { copyRange } from './ranges.js';

const SLAB_SIZE = 8192;
const MAX_SLAB_ALLOCATION_SIZE = 2048;

/**
 * Allocates small values from shared arrays, which is far cheaper than creating an array for each
 * value.
 */
class Slab {
  private data = new Uint8Array(0);
  private used = 0;

  allocate(length: number): ByteString {
    if (length > MAX_SLAB_ALLOCATION_SIZE) {
      return wrapView(native ? native.Buffer.allocUnsafeSlow(length) : new Uint8Array(length));
    }
    if (this.used + length > this.data.length) {
      this.data = new Uint8Array(SLAB_SIZE);
      this.used = 0;
    }
    const start = this.used;
    this.used += length;
    return ByteString.over(this.data, start, length);
  }
}

const resultSlab = /* @__PURE__ */ new Slab();
// Copies tend to be long-lived. They have their own slab so that they do not keep temporary results
// alive.
const copySlab = /* @__PURE__ */ new Slab();

/** Returns an uninitialised value, which the caller must fill before any other code sees it. */
export function allocate(length: number): ByteString {
  return resultSlab.allocate(length);
}

/**
 * Makes a long-lived copy of a range. Besides its own bytes, the copy keeps at most one small slab
 * alive.
 */
export function detach(data: Uint8Array, start: number, length: number): ByteString {
  const result = copySlab.allocate(length);
  copyRange(data, start, result.data, result.start, length);
  return result;
}

/** Returns `value` as a byte string that may be kept or returned. An array is copied. */
export function owned(value: BytesLike, caller: string): ByteString {
  const bytes = borrow(value, caller);
  return bytes === value ? bytes : detach(bytes.data, 0, bytes.length);
}

/**
 * Returns the first `length` bytes of an allocation. They are copied if a slice would keep a large,
 * mostly unused allocation alive.
 */
export function shrink(bytes: ByteString, length: number): ByteString {
  return bytes.length > MAX_SLAB_ALLOCATION_SIZE && length < bytes.length / 2
    ? detach(bytes.data, bytes.start, length)
    : between(bytes, 0, length);
}

/** Copies `source` to index `to` of `target`, and returns the index after it. */
export function copyInto(source: ByteString, target: Uint8Array, to: number): number {
  copyRange(source.data, source.start, target, to, source.length);
  return to + source.length;
}
