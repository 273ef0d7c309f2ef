import type { ByteString } from '../type/byte-string.js';

/**
 * Two bytes of a needle, which rarely both fit by chance, as one integer. From the lowest byte up: the
 * first, a later one, and the gap between them.
 */
export type Probe = number;

export const MAX_GAP = 255;
const SPACE = 0x20;

export const gapOf = (probe: Probe): number => probe >> 16;

/** A byte is a needle without a gap. */
export const probeOfByte = (byte: number): Probe => byte * 0x01_01;

/** For a needle that is not empty. The later byte is far off, and if it can be, unlike the first and no space. */
export function probeOf({ data, start, length }: ByteString): Probe {
  const first = data[start]!;
  let gap = Math.min(length - 1, MAX_GAP);
  while (gap > 1 && (data[start + gap] === first || data[start + gap] === SPACE)) gap--;
  return first | (data[start + gap]! << 8) | (gap << 16);
}

export function fits(probe: Probe, data: Uint8Array, at: number): boolean {
  return data[at] === (probe & 255) && data[at + gapOf(probe)] === ((probe >> 8) & 255);
}
