// The memory of a `KernelTable`. AssemblyScript compiles this file too, so it holds only integer constants.
import { MAX_ROWS } from '../scan/kernel/memory-map.js';

/** In place of an id, for a row that adds nothing. */
export const NO_GROUP = -1;
/** In place of an id, for a row whose key is new and is not of the accepted kind. */
export const UNCHECKED = -2;

// Which new keys the kernel accepts.
export const UTF8_KEYS = 1;
export const ANY_KEYS = 2;

/** Separates the parts of a key. This byte never occurs in UTF-8. */
export const KEY_SEPARATOR = 0xff;

/** A key's head is its first 31 bytes, padded with zeros, and a byte with its length, up to 32. */
export const HEAD_SIZE = 32;
/** This many rows are looked up together, so that their cache misses overlap. */
export const STEP_ROWS = 256;

/** 32 bytes of ones, then 32 of zeros. */
export const PREFIX_MASKS = 1024;
/** Nine random 32-bit words, which seed the hash function. */
export const SEEDS = PREFIX_MASKS + 64;
export const SEED_WORDS = 9;
/** The powers of ten from 1 to 10^22. */
export const POWERS = SEEDS + 64;
// Arrays with an item for each row of a step.
export const HEADS = POWERS + 192;
export const HASHES = HEADS + HEAD_SIZE * STEP_ROWS;

// Arrays with an item for each row of a batch. The bytes of the batch's keys follow those of the table's
// keys.
export const BATCH_VALUES = HASHES + 4 * STEP_ROWS;
export const BATCH_IDS = BATCH_VALUES + 8 * MAX_ROWS;
export const BATCH_BOUNDS = BATCH_IDS + 4 * MAX_ROWS;

/**
 * Each group has an entry of one cache line, with the head of its key and the doubles below. `regions.ts`
 * describes what follows the entries.
 */
export const ENTRIES = BATCH_BOUNDS + 4 * MAX_ROWS + 64;
export const ENTRY_SIZE = 64;
export const ENTRY_COUNT = HEAD_SIZE;
export const ENTRY_MILLIONTHS = ENTRY_COUNT + 8;
/** The minimum is negated, so that one vector operation updates it and the maximum. */
export const ENTRY_NEGATED_MIN = ENTRY_MILLIONTHS + 8;
export const ENTRY_MAX = ENTRY_NEGATED_MIN + 8;
