import { adopt, between, ByteString } from './byte-string.js';
import { native } from './native.js';
import { copyRange } from './ranges.js';

const SLAB_SIZE = 8192;
const LARGEST_CARVED = 2048;

/** Carves small values from shared arrays, which is far cheaper than an array for each. */
class Slab {
  private data = new Uint8Array(0);
  private used = 0;

  carve(length: number): ByteString {
    if (length > LARGEST_CARVED) {
      return adopt(native ? native.Buffer.allocUnsafeSlow(length) : new Uint8Array(length));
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

const results = /* @__PURE__ */ new Slab();
// A copy is made to be kept. Packed among other copies, it pins no garbage.
const keepsakes = /* @__PURE__ */ new Slab();

/** A value with arbitrary content, which the caller must fill before anyone else sees it. */
export function allocate(length: number): ByteString {
  return results.carve(length);
}

/** The same bytes in memory that pins one small slab at most. */
export function detach(data: Uint8Array, start: number, length: number): ByteString {
  const result = keepsakes.carve(length);
  copyRange(data, start, result.data, result.start, length);
  return result;
}

/** The first `length` bytes of an allocation, moved if they would pin mostly waste. */
export function shrink(bytes: ByteString, length: number): ByteString {
  return bytes.length > LARGEST_CARVED && length < bytes.length / 2
    ? detach(bytes.data, bytes.start, length)
    : between(bytes, 0, length);
}

/** Copies `source` to index `to` of `target`, and returns the index after it. */
export function place(source: ByteString, target: Uint8Array, to: number): number {
  copyRange(source.data, source.start, target, to, source.length);
  return to + source.length;
}
