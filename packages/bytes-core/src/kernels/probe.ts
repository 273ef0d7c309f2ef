import type { ByteString } from '../type/byte-string.js';

/**
 * A quick filter for where a needle may start: two of its bytes, which rarely both match by chance.
 * They are packed into one integer, which holds, from the lowest byte up, the needle's first byte, a
 * later byte, and the distance (the gap) between the two.
 */
export type Probe = number;

export const MAX_GAP = 255;
const SPACE = 0x20;

export const gapOf = (probe: Probe): number => probe >> 16;

/** Returns the probe for a single byte, which is that byte twice with a gap of 0. */
export const probeOfByte = (byte: number): Probe => byte * 0x01_01;

/**
 * Returns the probe for a non-empty needle. The later byte is as far from the first as `MAX_GAP` allows,
 * preferring a byte that differs from the first and is not a space.
 */
export function probeOf({ data, start, length }: ByteString): Probe {
  const first = data[start]!;
  let gap = Math.min(length - 1, MAX_GAP);
  while (gap > 1 && (data[start + gap] === first || data[start + gap] === SPACE)) gap--;
  return first | (data[start + gap]! << 8) | (gap << 16);
}

export function probeMatches(probe: Probe, data: Uint8Array, at: number): boolean {
  return data[at] === (probe & 255) && data[at + gapOf(probe)] === ((probe >> 8) & 255);
}
