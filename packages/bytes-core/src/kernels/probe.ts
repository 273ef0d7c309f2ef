import type { ByteString } from '../byte-string.js';

/**
 * Three bytes of a needle, which rarely all fit by chance, as one integer. From the lowest byte up: the
 * first, the one half a gap later, the one a gap later, and the gap.
 */
export type Probe = number;

export const MAX_GAP = 255;

export const gapOf = (probe: Probe): number => probe >>> 24;

/** A byte is a needle without a gap. */
export const probeOfByte = (byte: number): Probe => byte * 0x01_01_01;

/** For a needle that is not empty. */
export function probeOf({ data, start, length }: ByteString): Probe {
  const first = data[start]!;
  let gap = Math.min(length - 1, MAX_GAP);
  while (gap > 1 && data[start + gap] === first) gap--;
  return first | (data[start + (gap >> 1)]! << 8) | (data[start + gap]! << 16) | (gap << 24);
}

export function fits(probe: Probe, data: Uint8Array, at: number): boolean {
  const gap = gapOf(probe);
  return (
    data[at] === (probe & 255) &&
    data[at + gap] === ((probe >> 16) & 255) &&
    data[at + (gap >> 1)] === ((probe >> 8) & 255)
  );
}
