// Where everything lies in a reader's memory. AssemblyScript compiles this file too, so it holds
// only integer constants. A page that is never touched costs nothing.

export const PAGE_SIZE = 65_536;
/** In place of a byte, a count or a position that a kernel is not to use. */
export const NONE = -1;

/** The most fields in a record. */
export const MAX_FIELDS = 65_536;
/** The most bytes of input that the kernel holds. A longer record is read outside it. */
export const INPUT_SIZE = 262_144;
/** The most rows in a block. */
export const MAX_ROWS = 8192;
/** A block is full once it has this many cells. A kernel's last step may go past that. */
export const FULL_CELLS = 65_536;
export const MAX_CELLS = FULL_CELLS + MAX_FIELDS + MAX_ROWS;
/** Vector loads and unrolled stores run this far past the end of what they mean. */
export const SLACK = 256;

/** What a splitting kernel starts from and leaves behind, as 32-bit words with these indices. */
export const CURSOR = 1024;
export const CURSOR_POSITION = 0;
export const CURSOR_LINE = 1;
export const CURSOR_ROWS = 2;
export const CURSOR_CELLS = 3;
// It only reads these: the number of cells in a row, and the most bytes in a record.
export const CURSOR_STRIDE = 4;
export const CURSOR_MAX_LENGTH = 5;
export const CURSOR_WORDS = 6;

/** 32 bytes of ones, then 32 of zeros: a load from it masks the start of a vector. */
export const PREFIX_MASKS = CURSOR + 64;
/** The constants of `short-numbers.ts`. */
export const NUMBER_TABLES = PREFIX_MASKS + 64;
/** For each byte, whether a record that starts with it is left to the plain splitter. */
export const UNUSUAL_STARTS = NUMBER_TABLES + 256;
/** The tables of `@bytestring/assembly`, which reads long decimals. */
export const DECIMAL_TABLES = UNUSUAL_STARTS + 256;

/** The bytes being read, which are never changed. Every position is relative to this. */
export const INPUT = DECIMAL_TABLES + 11 * 1024;
/** The unescaped copy of a field starts this far after the field. */
export const COPY_DISTANCE = INPUT_SIZE;

/** Memory that the format lays out as it likes. */
export const FORMAT_AREA = INPUT + 2 * INPUT_SIZE + SLACK;
export const FORMAT_AREA_SIZE = 7 * INPUT_SIZE;

// The block: for each row, where it starts, its line and, if all fields are wanted, the cell after it.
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
/** A number or a boolean, in such a format. A number always has a decimal point. */
export const LITERAL = 3;
/** A string that UTF-8 cannot hold, as it is written. From this kind on, a cell is not plain text. */
export const ESCAPED = 4;
/** An object or an array, as it is written. */
export const NESTED = 5;
/** A null. From this kind on, a cell is empty and its value is missing. */
export const NULL = 6;
/** A field that the record does not have. */
export const ABSENT = 7;

/** A double for each row. */
export const NUMBERS = KINDS + MAX_CELLS;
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

/** For each part that `joinCells` joins, the address of its cell in the first row, and the distance to the next row's. */
export const JOIN_PARTS = WIDE_TEXT + 2 * INPUT_SIZE + SLACK;
export const MAX_JOIN_PARTS = 64;
/** What it makes: the keys end to end, and where each starts. */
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

/** The dictionaries follow, one for each text column, aligned so that an entry is a cache line. */
export const DICTIONARIES = (NEEDLE + MAX_NEEDLE + 2 * SLACK) & -SLACK;
