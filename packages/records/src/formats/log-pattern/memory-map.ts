// The layout of a pattern in the format's memory. AssemblyScript compiles this file too.
import { FORMAT_AREA } from '../../scan/kernel/memory-map.js';

export const MAX_STEPS = 256;
export const MAX_EXTRAS = 100;
export const MAX_OUTPUTS = 1024;
/** The maximum number of bytes in an anchor or in the prefix. */
export const MAX_ANCHOR_LENGTH = 128;

/** A quote, a backslash, a CR, a space and a question mark, 16 times each. */
export const TOKEN_VECTORS = FORMAT_AREA;
export const PREFIX = TOKEN_VECTORS + 128;
/** The start and end of each field of one line, then of the three parts of its request, then of its extras. */
export const FIELDS = PREFIX + MAX_ANCHOR_LENGTH;
/** For each cell of a row, two 32-bit words: the number of its field, and which part of the field to take. */
export const OUTPUTS = FIELDS + 8 * (MAX_STEPS + 4 + MAX_EXTRAS);
export const WHOLE = 0;
export const BEFORE_QUERY = 1;
export const FROM_QUERY = 2;
export const STEPS = OUTPUTS + 8 * MAX_OUTPUTS;

// Within a step: three bytes at which to stop, 16 times each, then 32-bit words, then the anchor.
export const STEP_STOPS = 0;
export const STEP_ANCHOR_LENGTH = 48;
export const STEP_AFTER_LENGTH = 52;
export const STEP_MIN_LENGTH = 56;
/** How many spaces to skip first, or one of the negative values below. */
export const STEP_SPACES = 60;
export const LIST = -1;
export const PADDED_WORD = -2;
export const PADDED_TEXT = -3;
export const REST = -4;
export const PADDED_REST = -5;
/** How many separators before the anchor the field ends, and which byte those are. */
export const STEP_BACK = 64;
export const STEP_SEPARATOR = 68;
/** A stop byte that the field may contain where it does not start the anchor, or `NONE`. */
export const STEP_PASSABLE = 72;
export const STEP_MAY_END_LINE = 76;
export const STEP_ANCHOR = 80;
export const STEP_SIZE = STEP_ANCHOR + MAX_ANCHOR_LENGTH;

// What may follow the last step.
export const NOTHING = 0;
export const ANYTHING = 1;
/** At most as many extras as have columns. */
export const KNOWN_EXTRAS = 2;
export const ANY_EXTRAS = 3;
