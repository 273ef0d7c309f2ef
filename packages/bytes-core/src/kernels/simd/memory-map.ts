// Where everything lies in the kernels' memory. AssemblyScript compiles this file too, so it holds
// only integer constants. As enums, they leave nothing behind in a bundle that has no use for them.
/* eslint-disable @typescript-eslint/prefer-literal-enum-member -- Each follows from those before it. */

export const enum Size {
  /** The most bytes that one kernel call takes. A block stays in the first-level cache. */
  BLOCK = 32_768,
  /** The most bytes of a chunk whose scans are shared. */
  CHUNK = 131_072,
  /** Room for a probe's gap, for padding, and for loads and stores that run past what they mean. */
  SLACK = 512,
  /** A bit for each byte of a chunk. */
  MARKS = CHUNK / 8 + SLACK,
  /** How many needles a chunk may be scanned for, and the words that all their marks take. */
  SCANS = 8,
  SCAN_WORDS = (SCANS * MARKS) / 4,
}

export const enum At {
  /** A set of bytes. Below it lies the compiler's static data. */
  SET = 4096,
  /** A block that has been copied in. Zeros lie before it. */
  INPUT = SET + Size.SLACK,
  /** A bit for each byte of the block, or of the chunk. */
  MARKS = INPUT + Size.BLOCK + Size.SLACK,
  /** Positions as 32-bit words, or converted text. */
  OUTPUT = MARKS + Size.MARKS,
  /** The chunk whose scans are shared. */
  CHUNK = OUTPUT + 4 * Size.BLOCK + Size.SLACK,
  END = CHUNK + Size.CHUNK + Size.SLACK,
}
