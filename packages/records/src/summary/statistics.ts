// The layout of a group's statistics, which are consecutive doubles. AssemblyScript compiles this file
// too.

/**
 * The place of each double. The bundler writes an enum's members as literals, with which the loop over a
 * block's values runs twice as fast as with variables.
 */
export const enum Stat {
  Count,
  Min,
  Max,
  // These three, plus the group's remainders, limbs and fine part if it has any, add up to the exact sum.
  Millionths,
  High,
  Low,
  PerGroup,
}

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
