// How the kernel of delimited text lays out the format's memory. AssemblyScript compiles this file too.
import { FORMAT_AREA, INPUT_SIZE, SLACK } from '../../scan/kernel/memory-map.js';

/** How many bytes are turned into bits at a time. */
export const SEGMENT_SIZE = 2048;
/**
 * About how many bytes are indexed at a time, so that the index stays in the L1 cache. A block has room for
 * this many extra cells.
 */
export const INDEX_SPAN = 4 * SEGMENT_SIZE;

/** The delimiter, the quote, LF and CR, 16 times each. */
export const TOKEN_VECTORS = FORMAT_AREA;
// For each byte of a segment, a bit that says whether it is the delimiter, the quote, LF or CR.
export const DELIMITER_BITS = TOKEN_VECTORS + 64;
export const QUOTE_BITS = DELIMITER_BITS + SEGMENT_SIZE / 8;
export const LF_BITS = QUOTE_BITS + SEGMENT_SIZE / 8;
export const CR_BITS = LF_BITS + SEGMENT_SIZE / 8;

/** The index: the position of each delimiter and row end that is outside quotes. */
export const SEPARATORS = CR_BITS + SEGMENT_SIZE / 8;
/** For each row of the index, its last separator and the number of line ends up to that separator. */
export const ROW_MARKS = SEPARATORS + 4 * INPUT_SIZE + 2 * SLACK;
/** The position in a record of each wanted field. */
export const WANTED = ROW_MARKS + 8 * INDEX_SPAN + 8 * SLACK;
