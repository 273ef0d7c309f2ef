// The layout of a reader's memory. AssemblyScript compiles this file too, so it holds only integer
// constants. A page that is never touched costs nothing.

export const PAGE_SIZE = 65_536;
/** Passed to a kernel instead of a byte, a count or a position, to say that there is none. */
export const NONE = -1;

/** The maximum number of fields in a record. */
export const MAX_FIELDS = 65_536;
/** The maximum number of input bytes in the kernel's memory. A longer record is read outside that memory. */
export const INPUT_SIZE = 262_144;
/** The maximum number of rows in a block. */
export const MAX_ROWS = 8192;
/** A block is full once it has this many cells. A kernel's last step may go past that. */
export const FULL_CELLS = 65_536;
export const MAX_CELLS = FULL_CELLS + MAX_FIELDS + MAX_ROWS;
/** Vector loads and unrolled stores may run this many bytes past the end of their data. */
export const SLACK = 256;

/**
 * The state that a splitting kernel reads at its start and updates, as 32-bit words with the indices below.
 */
export const CURSOR = 1024;
export const CURSOR_POSITION = 0;
export const CURSOR_LINE = 1;
export const CURSOR_ROWS = 2;
export const CURSOR_CELLS = 3;
// The kernel only reads these two: the number of cells in a row, and the maximum length of a record.
export const CURSOR_STRIDE = 4;
export const CURSOR_MAX_LENGTH = 5;
export const CURSOR_WORDS = 6;

/** 32 bytes of ones, then 32 of zeros: a load from it masks the start of a vector. */
export const PREFIX_MASKS = CURSOR + 64;
/** The constants of `short-numbers.ts`. */
export const NUMBER_TABLES = PREFIX_MASKS + 64;
/** For each byte, whether a record that starts with it is left to the plain splitter. */
export const FALLBACK_STARTS = NUMBER_TABLES + 256;
/** For each of the first bytes of a row, a table with a bit for each pattern that allows a byte there. */
export const START_FILTER = FALLBACK_STARTS + 256;
export const PREFIX_LENGTH = 4;
/** The tables of `@bytestring/assembly`, which reads long decimals. */
export const DECIMAL_TABLES = START_FILTER + 256 * PREFIX_LENGTH;

/** The bytes being read, which are never changed. Every position is relative to this. */
export const INPUT = DECIMAL_TABLES + 11 * 1024;
/** The unescaped copy of a field starts this far after the field. */
export const COPY_DISTANCE = INPUT_SIZE;

/** Memory that each format lays out in its own way. */
export const FORMAT_AREA = INPUT + 2 * INPUT_SIZE + SLACK;
export const FORMAT_AREA_SIZE = 7 * INPUT_SIZE;

// The block. For each row: where it starts, its line and, if all fields are wanted, the index after its
// last cell.
export const ROW_STARTS = FORMAT_AREA + FORMAT_AREA_SIZE;
export const ROW_LINES = ROW_STARTS + 4 * MAX_ROWS;
export const ROW_ENDS = ROW_LINES + 4 * MAX_ROWS;
/** For each cell, the start and end of its content. */
export const CELLS = ROW_ENDS + 4 * MAX_ROWS;
/** For each cell, a byte with its kind. */
export const KINDS = CELLS + 8 * MAX_CELLS;
/** Text as it is written. */
export const BARE = 0;
/** Text that was in quotes, and so is never a marker of a missing value. */
export const QUOTED = 1;
/** A string, in a format whose values have types. */
export const STRING = 2;
/** A number or a boolean, in a format whose values have types. The decimal mark is always a point. */
export const LITERAL = 3;
/** A string that UTF-8 cannot hold, still escaped. This kind and the higher ones are not plain text. */
export const ESCAPED = 4;
/** An object or an array, as it is written. */
export const NESTED = 5;
/** A null. Cells of this kind and the higher one are empty, and are missing values. */
export const NULL = 6;
/** A field that the record does not have. */
export const ABSENT = 7;

/** A double for each row. */
export const NUMBERS = KINDS + MAX_CELLS;
/** For each number that `long-numbers.ts` is converting, the results of its stages so far. */
export const PENDING_NUMBERS = NUMBERS + 8 * MAX_ROWS;
export const PENDING_NUMBER_SIZE = 24;
/** A 32-bit code for each cell of text. */
export const CODES = PENDING_NUMBERS + PENDING_NUMBER_SIZE * MAX_ROWS;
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
/** An entry's size is a multiple of this. The first unit holds the dictionary's own counters. */
export const ENTRY_UNIT = 64;
/** Half the number of slots, which keeps probes short. */
export const MAX_UNITS = 1 << (SLOT_BITS - 1);
export const DICTIONARY_SIZE = ENTRIES + ENTRY_UNIT * MAX_UNITS;
export const USED_UNITS = ENTRIES + 4;
export const CODE_COUNT = ENTRIES + 8;

/**
 * For each part that `joinCells` joins: the address of its cell in the first row, and the distance between
 * rows.
 */
export const JOIN_PARTS = WIDE_TEXT + 2 * INPUT_SIZE + SLACK;
export const MAX_JOIN_PARTS = 64;
/** The output of `joinCells`: the keys end to end, and in `JOINED_BOUNDS` where each key starts. */
export const JOINED = JOIN_PARTS + 8 * MAX_JOIN_PARTS;
export const JOINED_SIZE = 3 * INPUT_SIZE;
export const JOINED_BOUNDS = JOINED + JOINED_SIZE + SLACK;
/** For each row, a cell that is computed rather than read, and up to 32 bytes for its text. */
export const EXTRA_CELLS = JOINED_BOUNDS + 4 * MAX_ROWS + SLACK;
export const EXTRA_TEXT = EXTRA_CELLS + 8 * MAX_ROWS;

/** A byte for each row, which is 0 or 1. */
export const ROW_FLAGS = EXTRA_TEXT + 32 * MAX_ROWS + SLACK;
/** The bytes that `flagEqual` compares cells with. */
export const NEEDLE = ROW_FLAGS + MAX_ROWS;
export const MAX_NEEDLE = 4096;

/** Memory in which a copy encodes its rows. */
export const COPY_AREA = (NEEDLE + MAX_NEEDLE + 2 * SLACK) & -SLACK;
export const COPY_AREA_SIZE = 7 * INPUT_SIZE;

/** The dictionaries follow, one for each text column, aligned so that an entry is a cache line. */
export const DICTIONARIES = COPY_AREA + COPY_AREA_SIZE;
