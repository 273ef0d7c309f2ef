const POLYNOMIAL = 0xedb88320;

let table: Int32Array | undefined;

function remainderOf(byte: number): number {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? POLYNOMIAL : 0);
  return value;
}

/** Computes gzip's CRC-32, continuing from `previous`. It is the portable equivalent of `zlib.crc32`. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const remainders = (table ??= Int32Array.from({ length: 256 }, (_, byte) => remainderOf(byte)));
  let value = ~previous;
  for (let i = 0; i < bytes.length; i++)
    value = remainders[(value ^ bytes[i]!) & 0xff]! ^ (value >>> 8);
  return ~value >>> 0;
}
