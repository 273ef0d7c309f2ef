// Where everything lies in the kernel's memory, which is one page. AssemblyScript compiles this file
// too, so it holds only integer constants.

/** The most bytes that are converted at once. */
export const BLOCK = 4096;
/** So many zeros follow the block. */
export const PADDING = 128;

/** Ten to the power of 0 to 15, as doubles. Below this lies the compiler's static data. */
export const POWERS_OF_TEN = 2048;
/** The block. Zeros lie before it too. */
export const BYTES = 4096;
/** Where each token starts and ends, as 32-bit words, from the block's start. */
export const EDGES = BYTES + BLOCK + PADDING;
/** Each token's value, as a double. */
export const VALUES = EDGES + 4 * (BLOCK + PADDING);
/** The tables of `@bytestring/assembly`, which reads long decimals. */
export const DECIMAL_TABLES = VALUES + 4 * (BLOCK + PADDING);
