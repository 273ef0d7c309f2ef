// Where everything lies in a reader's memory. AssemblyScript compiles this file too, so it holds
// only integer constants. A page that is never touched costs nothing.

/** The most fields in a record. */
export const MAX_FIELDS = 65_536;
/** The most bytes of input that the kernel holds. A longer record is read outside it. */
export const INPUT_SIZE = 262_144;
/** The most rows in a block. */
export const MAX_ROWS = 8192;
/** How many bytes are turned into bits at a time. */
export const STRETCH = 2048;
/** About how many bytes are indexed at a time, so that the index stays in the nearest cache. */
export const INDEX_SPAN = 4 * STRETCH;
/** A block is full once it has this many cells. The rows of one index may go past that. */
export const FULL_CELLS = 65_536;
export const MAX_CELLS = FULL_CELLS + MAX_FIELDS + INDEX_SPAN;
/** Vector loads and unrolled stores run this far past the end of what they mean. */
const SLACK = 256;

/** What `split` starts from and leaves behind, as 32-bit words with these indices. */
export const CURSOR = 1024;
export const CURSOR_POSITION = 0;
export const CURSOR_LINE = 1;
export const CURSOR_ROWS = 2;
export const CURSOR_CELLS = 3;

/** 32 bytes of ones, then 32 of zeros: a load from it masks the start of a vector. */
export const PREFIX_MASKS = CURSOR + 64;
/** The powers of ten from 0 to 19, as doubles. */
export const POWERS_OF_TEN = PREFIX_MASKS + 64;
/** The start and end of each field of one log line. */
export const LOG_FIELDS = POWERS_OF_TEN + 256;

/** The delimiter, the quote, LF and CR, 16 times each. */
export const TOKEN_VECTORS = LOG_FIELDS + 128;
// For each byte of a stretch, a bit that says whether it is one of those.
export const DELIMITER_BITS = TOKEN_VECTORS + 64;
export const QUOTE_BITS = DELIMITER_BITS + STRETCH / 8;
export const LF_BITS = QUOTE_BITS + STRETCH / 8;
export const CR_BITS = LF_BITS + STRETCH / 8;

/** The bytes being read. Every position is relative to this. */
export const INPUT = CR_BITS + STRETCH / 8;
/** The index: the position of each delimiter and row end that is outside quotes. */
export const SEPARATORS = INPUT + INPUT_SIZE + SLACK;
/** For each row of the index, its last separator and how many line ends there are up to that. */
export const ROW_MARKS = SEPARATORS + 4 * INPUT_SIZE + 2 * SLACK;
/** The position in a record of each wanted field. */
export const WANTED = ROW_MARKS + 8 * INDEX_SPAN + 8 * SLACK;

// The block: for each row, where it starts, its line and, if all fields are wanted, the cell after it.
export const ROW_STARTS = WANTED + 4 * MAX_FIELDS;
export const ROW_LINES = ROW_STARTS + 4 * MAX_ROWS;
export const ROW_ENDS = ROW_LINES + 4 * MAX_ROWS;
/** For each cell, the start and end of its content. */
export const CELLS = ROW_ENDS + 4 * MAX_ROWS;
/** For each cell, a byte that says whether it stood in quotes. */
export const QUOTED = CELLS + 8 * MAX_CELLS;

/** A double for each row. */
export const NUMBERS = QUOTED + MAX_CELLS;
/** A 32-bit code for each cell of text. */
export const CODES = NUMBERS + 8 * MAX_ROWS;
/** For each cell of text, its start and end within its run. */
export const BOUNDS = CODES + 4 * MAX_CELLS;
/**
 * Strings are cut from runs of about this many characters. A longer run would save few calls, and a
 * string that is kept may keep its whole run alive.
 */
export const RUN_LENGTH = 4096;
export const MAX_RUNS = INPUT_SIZE / RUN_LENGTH + 4;
/** For each run, the addresses of its start and its end. */
export const RUNS = BOUNDS + 8 * MAX_CELLS;
/** The ASCII cells of a column, end to end. */
export const NARROW_TEXT = RUNS + 8 * MAX_RUNS;
/** The other cells, as UTF-16. */
export const WIDE_TEXT = NARROW_TEXT + INPUT_SIZE + SLACK;
/** In `CODES`, a cell that is not UTF-8, or for which a dictionary has no room. */
export const NO_CODE = -1;

// Within a dictionary: a hash table of 16-bit entry numbers, then the entries.
export const SLOT_BITS = 16;
export const ENTRIES = 2 << SLOT_BITS;
/** An entry takes a whole number of these. The first holds the dictionary's own counts. */
export const ENTRY_UNIT = 64;
/** Half the number of slots, which keeps probes short. */
export const MAX_UNITS = 1 << (SLOT_BITS - 1);
export const DICTIONARY_SIZE = ENTRIES + ENTRY_UNIT * MAX_UNITS;
export const USED_UNITS = ENTRIES + 4;
export const CODE_COUNT = ENTRIES + 8;

/** For each code of a summary's key, the doubles of `summary/figures.ts`. */
export const CODE_FIGURES = WIDE_TEXT + 2 * INPUT_SIZE + SLACK;
export const CODE_FIGURES_SIZE = 8 * 6;
// The bits of what `addUp` gives: it left a value, and it did so because a sum has no more room.
export const SOME_LEFT = 1;
export const SOME_FULL = 2;

/** The dictionaries follow, one for each text column, aligned so that an entry is a cache line. */
export const DICTIONARIES = (CODE_FIGURES + CODE_FIGURES_SIZE * MAX_UNITS + SLACK) & -SLACK;
