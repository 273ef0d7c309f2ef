// A group's figures, as doubles in a row. AssemblyScript compiles this file too.

export const COUNT = 0;
export const MIN = 1;
export const MAX = 2;
// With any remainders, these three add up to the exact sum, as in an `ExactSum`.
export const MILLIONTHS = 3;
export const HIGH = 4;
export const LOW = 5;
export const FIGURES = 6;

export const MILLION = 1e6;
/** `ExactSum` takes a term below this, with up to six decimals, as that decimal. */
export const DECIMAL_LIMIT = 1e9;
/** Below this, a count of millionths is exact. */
export const MILLIONTHS_LIMIT = 8e15;
/** Up to this, two doubles add without overflow. */
export const BINARY_LIMIT = 1e300;
