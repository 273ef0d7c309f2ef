// The layout of the memory in which the kernel encodes rows. AssemblyScript compiles this file too.
import { COPY_AREA, INPUT_SIZE, SLACK } from '../scan/kernel/memory-map.js';

/** For each of the output's fields, four 32-bit words at the offsets below. */
export const FIELDS = COPY_AREA;
export const FIELD_SIZE = 16;
export const MAX_COPIED_FIELDS = 8192;
/** The index of the field's cell in a row, or `NONE`. */
export const FIELD_SLOT = 0;
/** `TEXT_TYPE`, `NUMBER_TYPE` or `BOOLEAN_TYPE`. */
export const FIELD_TYPE = 4;
/** The address and the length of the field's key in JSON. */
export const FIELD_KEY = 8;
export const FIELD_KEY_LENGTH = 12;
export const TEXT_TYPE = 0;
export const NUMBER_TYPE = 1;
export const BOOLEAN_TYPE = 2;

/** For each byte, a set of the four flags below. */
export const CLASSES = FIELDS + FIELD_SIZE * MAX_COPIED_FIELDS;
export const NEEDS_QUOTES = 1;
/** A spreadsheet may start a new cell after the byte. */
export const SEPARATOR = 2;
/** A cell that starts with the character may be a formula. */
export const FORMULA_START = 4;
/** A field that starts with the character is left to the encoder. */
export const SPECIAL_START = 8;
/** The same flags for the other characters, by the low six bits of each of their first two bytes. */
export const PAIR_CLASSES = CLASSES + 256;
/** For each low half of a byte, a bit for each high half with which it is `NEEDS_QUOTES` or `SEPARATOR`. */
export const STOPS = PAIR_CLASSES + 4096;
/** What comes before and after each row, in up to eight and two bytes. */
export const BEFORE_ROW = STOPS + 16;
export const AFTER_ROW = BEFORE_ROW + 16;
/** The header of delimited text, or the keys of JSON. */
export const NAMES = AFTER_ROW + 16;
export const NAMES_SIZE = INPUT_SIZE;
/** An object or an array without its whitespace. */
export const COMPACTED = NAMES + NAMES_SIZE + SLACK;
/** A 32-bit word: how many bytes the last call has written. */
export const OUTPUT_LENGTH = COMPACTED + INPUT_SIZE + SLACK;
export const OUTPUT = OUTPUT_LENGTH + 16;
export const OUTPUT_SIZE = 4 * INPUT_SIZE;
