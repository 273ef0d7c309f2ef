// The layout of the kernel's memory, which is one page. AssemblyScript compiles this file too, so it
// contains only integer constants.

/** The maximum number of bytes that are converted at once. */
export const BLOCK_SIZE = 4096;
/** This many zero bytes follow the block. */
export const PADDING = 128;

/** The powers of ten from 10^0 to 10^15, as doubles. The compiler's static data lies below this address. */
export const POWERS_OF_TEN = 2048;
/** The block of input. It is also preceded by zero bytes. */
export const BYTES = 4096;
/** The start and end of each token, as 32-bit offsets from the start of the block. */
export const EDGES = BYTES + BLOCK_SIZE + PADDING;
/** Each token's value, as a double. */
export const VALUES = EDGES + 4 * (BLOCK_SIZE + PADDING);
/** Each long token's power of ten, as a 32-bit integer. */
export const EXPONENTS = VALUES + 4 * (BLOCK_SIZE + PADDING);
/** The tables of `@bytestring/assembly`, which reads long decimals. */
export const DECIMAL_TABLES = EXPONENTS + 2 * (BLOCK_SIZE + PADDING);
