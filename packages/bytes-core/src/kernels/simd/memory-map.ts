// The layout of the kernels' memory. AssemblyScript compiles this file too, so it holds only integer
// constants. They are `const enum`s so that they add no code to a bundle that does not use them.
/* eslint-disable @typescript-eslint/prefer-literal-enum-member -- Each follows from those before it. */

export const enum Size {
  /** The most bytes that one kernel call takes. A block stays in the first-level cache. */
  BLOCK = 32_768,
  /** The most bytes of a chunk whose scans are shared. */
  CHUNK = 131_072,
  /** Spare bytes after a region, for a probe's gap, for padding, and for loads and stores that overrun. */
  SLACK = 512,
  /** The size in bytes of the marks of one scan, which have one bit for each byte of a chunk. */
  MARKS = CHUNK / 8 + SLACK,
  /** The most needles that a chunk is scanned for, and the total size of their marks in 32-bit words. */
  SCANS = 8,
  SCAN_WORDS = (SCANS * MARKS) / 4,
}

export const enum At {
  /** A set of bytes to search for, or a table to map through. The compiler's static data is below this address. */
  SET = 4096,
  /** The block that JavaScript has copied in. The bytes before it are zeros. */
  INPUT = SET + Size.SLACK,
  /** The marks: one bit for each byte of the block or of the shared chunk. */
  MARKS = INPUT + Size.BLOCK + Size.SLACK,
  /** Positions as 32-bit words, or converted text. */
  OUTPUT = MARKS + Size.MARKS,
  /** The chunk whose scans are shared. */
  CHUNK = OUTPUT + 4 * Size.BLOCK + Size.SLACK,
  END = CHUNK + Size.CHUNK + Size.SLACK,
}
