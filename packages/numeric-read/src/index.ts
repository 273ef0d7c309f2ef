/**
 * Reads numbers from bytes. A `read…` function reads a number from the start of its input and also
 * returns the remaining bytes. The matching `parse…` function requires the whole input to be a number,
 * and otherwise returns an error. An integer is never wrapped or rounded.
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
