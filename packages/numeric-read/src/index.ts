/**
 * Numbers from bytes. A `read…` function takes a prefix and gives the rest; its `parse…` twin takes
 * the whole input and says what is wrong with it. No integer ever wraps or rounds.
 *
 * @module
 */
export type { Parsed, ParseError, ParseErrorCode, Read } from './outcomes.js';
export type { NumberFormat } from './lexers/syntax.js';
export * from './strict/integers.js';
export * from './strict/floats.js';
export { readSigned } from './signs.js';
export * from './packing.js';
export * from './scanner.js';
export * from './strict/columns.js';
