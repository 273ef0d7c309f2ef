// The layout of a group's statistics, which are consecutive doubles. AssemblyScript compiles this file
// too.

export const COUNT = 0;
export const MIN = 1;
export const MAX = 2;
// These three, plus the group's remainders and its fine part if it has any, add up to the exact sum.
export const MILLIONTHS = 3;
export const HIGH = 4;
export const LOW = 5;
export const STATS_PER_GROUP = 6;

export const MILLION = 1e6;
/** A value below this limit, with up to six decimal places, is added as a count of millionths. */
export const DECIMAL_LIMIT = 1e9;
/** Below this, a count of millionths is exact. */
export const MILLIONTHS_LIMIT = 8e15;
/** The fine part of a sum counts units of 10^-21, and stays below one millionth. */
export const FINE_PLACES = 21;
export const FINE_PER_MILLIONTH = 1e15;
/** Up to this, two doubles add without overflow. */
export const BINARY_LIMIT = 1e300;
