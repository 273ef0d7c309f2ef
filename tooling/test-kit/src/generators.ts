import fc from 'fast-check';

/** A seeded generator that returns a random integer from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/** Sizes just below, at and just above each threshold at which the library switches algorithms. */
export const EDGE_SIZES = [16, 48, 64, 128, 256, 768, 2048, 4032, 8192, 32_768].flatMap((size) => [
  size - 1,
  size,
  size + 1,
]);

const ALPHABETS = [
  [0x61, 0x62],
  [0, 1, 2, 0xff],
  [0x61, 0xc3, 0xa0, 0x20, 0x0a, 0x0d],
  [...Array<number>(300).fill(0x61), 0x62],
  Array.from({ length: 256 }, (_, byte) => byte),
];

export function randomAlphabet(random: Random): number[] {
  return ALPHABETS[random(ALPHABETS.length)]!;
}

export function randomBytes(
  random: Random,
  size: number,
  alphabet = randomAlphabet(random),
): number[] {
  const bytes = [];
  while (bytes.length < size) bytes.push(alphabet[random(alphabet.length)]!);
  return bytes;
}

/**
 * Places the bytes at a non-zero offset, surrounded by similar bytes, so that an out-of-bounds read changes
 * the result. Returns the array, and the start and end of the bytes in it.
 */
export function embed(
  bytes: ArrayLike<number>,
  random: Random,
): readonly [Uint8Array, number, number] {
  const start = 1 + random(17);
  const data = new Uint8Array(start + bytes.length + 17);
  for (let i = 0; i < 17; i++) {
    data[i] = bytes[random(bytes.length)] ?? 0x61;
    data[data.length - 1 - i] = bytes[random(bytes.length)] ?? 0x61;
  }
  data.set(bytes, start);
  return [data, start, start + bytes.length];
}

/** Splits `whole` at random positions. Some of the chunks may be empty. */
export function randomChunks<T extends { length: number; slice(start: number, end: number): T }>(
  whole: T,
  random: Random,
): T[] {
  const maxSize = Math.max([1, 3, 7, 100][random(4)]!, whole.length >> [1, 6][random(2)]!);
  const chunks = [];
  for (let at = 0; at < whole.length || random(4) === 0;) {
    chunks.push(whole.slice(at, (at += random(maxSize + 1))));
  }
  return chunks;
}

/** Whether the tests look for new faults with a seed of their own, and so may take longer. */
export const isSearch = process.env.BYTESTRING_SEED !== undefined;

const runsFor = (runs: number): number => (isSearch ? runs : Math.ceil(runs / 4));

/** Checks a property on seeded random input. A failure prints its seed. */
export function forAllSeeds(runs: number, check: (random: Random) => void): void {
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), (seed) => check(seeded(seed))),
    { numRuns: runsFor(runs) },
  );
}

export async function forAllSeedsAsync(
  runs: number,
  check: (random: Random) => Promise<void>,
): Promise<void> {
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.nat()), (seed) => check(seeded(seed))),
    { numRuns: runsFor(runs) },
  );
}
