// Reads fixed-width values from an array, without a bounds check. A `DataView` of the array would cost more
// to create than many reads do.

type Get<T> = (data: Uint8Array, at: number) => T;

export const get16BE: Get<number> = (data, at) => (data[at]! << 8) | data[at + 1]!;
export const get16LE: Get<number> = (data, at) => data[at]! | (data[at + 1]! << 8);

export const get24BE: Get<number> = (data, at) => (data[at]! << 16) | get16BE(data, at + 1);
export const get24LE: Get<number> = (data, at) => get16LE(data, at) | (data[at + 2]! << 16);

// Unlike the others, the 32-bit results are signed.
export const get32BE: Get<number> = (data, at) =>
  (data[at]! << 24) | (data[at + 1]! << 16) | (data[at + 2]! << 8) | data[at + 3]!;
export const get32LE: Get<number> = (data, at) =>
  data[at]! | (data[at + 1]! << 8) | (data[at + 2]! << 16) | (data[at + 3]! << 24);

export const get48BE: Get<number> = (data, at) =>
  get24BE(data, at) * 2 ** 24 + get24BE(data, at + 3);
export const get48LE: Get<number> = (data, at) =>
  get24LE(data, at) + get24LE(data, at + 3) * 2 ** 24;

export const signed48 = (word: number): number => (word < 2 ** 47 ? word : word - 2 ** 48);

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Returns a big-endian view of the 64 bits, which is valid until the next call. */
function viewOfBits(upper: number, lower: number): DataView {
  scratch.setInt32(0, upper);
  scratch.setInt32(4, lower);
  return scratch;
}

export const view64BE: Get<DataView> = (data, at) =>
  viewOfBits(get32BE(data, at), get32BE(data, at + 4));
export const view64LE: Get<DataView> = (data, at) =>
  viewOfBits(get32LE(data, at + 4), get32LE(data, at));

export const floatOfBits = (bits: number): number => viewOfBits(bits, 0).getFloat32(0);
