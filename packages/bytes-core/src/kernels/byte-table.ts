import type { ByteString } from '../type/byte-string.js';

/**
 * A set of bytes as 256 bits, laid out for vector lookup: a byte's top bit and low nibble choose
 * one of 32 rows, and its other three bits choose the column.
 */
export type ByteTable = Uint8Array;

const rowOf = (byte: number): number => (byte & 15) | ((byte >> 3) & 16);
const columnOf = (byte: number): number => 1 << ((byte >> 4) & 7);

export function tableOf({ data, start, length }: ByteString): ByteTable {
  const table = new Uint8Array(32);
  for (let i = start; i < start + length; i++) table[rowOf(data[i]!)]! |= columnOf(data[i]!);
  return table;
}

export function tableHas(table: ByteTable, byte: number): boolean {
  return (table[rowOf(byte)]! & columnOf(byte)) !== 0;
}
