// Makes one validating pass over a record of JSON, and saves the wanted values as cells. A record that is bad, or
// that repeats a wanted key, is left to the plain splitter. The kernels of JSON Lines and of arrays share this.
import {
  CLOSE_BRACE,
  COLON,
  COMMA,
  LOWER_E,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  PLUS,
  POINT,
  QUOTE,
  SPACE,
  ZERO,
} from '../../../scan/ascii';
import {
  afterLineEnd,
  byteAt,
  cursor,
  isBlank,
  isDigitAt,
  isLineEnd,
  saveCell,
} from '../../../scan/kernel/assembly/block';
import { FALLBACK } from '../../../scan/kernel/assembly/lines';
import {
  ABSENT,
  COPY_DISTANCE,
  CURSOR_STRIDE,
  INPUT,
  KINDS,
  LITERAL,
  NESTED,
  NONE,
  NULL,
  STRING,
} from '../../../scan/kernel/memory-map';
import { childForElement, childForKey, clearCells } from '../../keyed/assembly/keys';
import {
  BACKSLASHES,
  copyEnd,
  LAST_CONTROLS,
  prepareStrings,
  nextStop,
  QUOTES,
  skipEscapes,
  unescape,
} from '../../keyed/assembly/strings';
import {
  NODE_ELEMENTS,
  NODE_SLOT,
  NODE_VISIT,
  NULL_ADDRESS,
  ROOT,
  STACK,
} from '../../keyed/memory-map';
import { MAX_DEPTH } from '../limits';
import {
  cachedLength,
  cachedNode,
  cacheKey,
  clearKeyCache,
  entryAfter,
  isCached,
} from './key-cache';
import { FALS, NULL_WORD, TRUE } from './words';

const NINE = ZERO + 9;
/** The code of a closing bracket or brace is this much higher than that of the opening one. */
const TO_CLOSER = 2;

// A stack frame holds the state of the enclosing value, and where the inner value starts.
const FRAME = 16;
const FRAME_NODE = STACK;
const FRAME_CLOSER = STACK + 4;
const FRAME_INDEX = STACK + 8;
const FRAME_START = STACK + 12;

let wantsAll = false;
let recordNumber = 0;

export function start(all: bool): void {
  wantsAll = all;
  prepareStrings();
  clearKeyCache();
}

/** How many line ends `skipWhitespace` has passed. */
export let lineEnds = 0;

export function skipWhitespace(at: i32, spansLines: bool): i32 {
  if (byteAt(at) <= SPACE) {
    for (; ; lineEnds++) {
      while (isBlank(byteAt(at))) at++;
      if (!spansLines || !isLineEnd(byteAt(at))) break;
      at = afterLineEnd(at);
    }
  }
  return at;
}

/** Returns the position after one or more digits, or `FALLBACK`. */
function afterDigits(at: i32): i32 {
  if (!isDigitAt(at)) return FALLBACK;
  do at++;
  while (isDigitAt(at));
  return at;
}

function afterNumber(at: i32): i32 {
  if (byteAt(at) === MINUS) at++;
  if (byteAt(at) === ZERO) at++;
  else if ((at = inline.always(afterDigits(at))) === FALLBACK) return at;
  if (byteAt(at) === POINT) if ((at = inline.always(afterDigits(at + 1))) === FALLBACK) return at;
  if ((byteAt(at) | 0x20) !== LOWER_E) return at;
  const sign = byteAt(at + 1);
  return afterDigits(at + 1 + i32(sign === PLUS || sign === MINUS));
}

/** Returns the position after `true`, `false` or `null`, or `FALLBACK`. */
function afterWord(at: i32): i32 {
  const word = load<i32>(at, INPUT);
  if (word === TRUE || word === NULL_WORD) return at + 4;
  return word === FALS && byteAt(at + 4) === LOWER_E ? at + 5 : FALLBACK;
}

/** Saves the value of `node` if a column wants it. Returns false if this record already had a value for it. */
function save(node: i32, firstCell: i32, start: i32, end: i32, kind: i32): bool {
  if (load<i32>(node, NODE_VISIT) === recordNumber) return false;
  store<i32>(node, recordNumber, NODE_VISIT);
  const slot = load<i32>(node, NODE_SLOT);
  if (slot === NONE) return true;
  if (load<u8>(firstCell + slot, KINDS) !== ABSENT) return false;
  saveCell(firstCell + slot, start, end, kind);
  return true;
}

/**
 * Saves the wanted values of the record at `at`. Returns the position after it and any whitespace, or `FALLBACK`. Each
 * kernel passes a constant for `spansLines`, so the compiler removes the other case.
 */
export function splitRecord(at: i32, firstCell: i32, spansLines: bool): i32 {
  const quotes = v128.load(QUOTES);
  const backslashes = v128.load(BACKSLASHES);
  const controls = v128.load(LAST_CONTROLS);
  at = inline.always(skipWhitespace(at, spansLines));
  const takesArray =
    !wantsAll && (load<i32>(ROOT, NODE_ELEMENTS) !== NULL_ADDRESS || cursor(CURSOR_STRIDE) === 0);
  if (byteAt(at) !== OPEN_BRACE && !(byteAt(at) === OPEN_BRACKET && takesArray)) return FALLBACK;
  clearCells(firstCell, cursor(CURSOR_STRIDE));
  recordNumber++;

  // The object or array that is open, and the node of the value at `at`.
  let parent = NULL_ADDRESS;
  let closer = 0;
  let index = 0;
  let node = ROOT;
  let cacheEntry = 0;
  let frame = 0;
  for (;;) {
    // One value, or the start of an object or an array.
    const start = at;
    const first = byteAt(at);
    let isAtMember = false;
    if (first === QUOTE) {
      at = inline.always(nextStop(at + 1, quotes, backslashes, controls));
      if (byteAt(at) === QUOTE) {
        if (node !== NULL_ADDRESS)
          if (!inline.always(save(node, firstCell, start + 1, at, STRING))) return FALLBACK;
      } else if (node === NULL_ADDRESS) {
        if ((at = skipEscapes(at)) === FALLBACK) return FALLBACK;
      } else {
        if ((at = unescape(start + 1)) === FALLBACK) return FALLBACK;
        if (!save(node, firstCell, start + 1 + COPY_DISTANCE, copyEnd, STRING)) return FALLBACK;
      }
      at++;
    } else if ((first | 0x20) === OPEN_BRACE) {
      if (frame === MAX_DEPTH * FRAME) return FALLBACK;
      store<i32>(frame, parent, FRAME_NODE);
      store<i32>(frame, closer, FRAME_CLOSER);
      store<i32>(frame, index, FRAME_INDEX);
      store<i32>(frame, start, FRAME_START);
      frame += FRAME;
      parent = node;
      closer = first + TO_CLOSER;
      index = 0;
      at = inline.always(skipWhitespace(at + 1, spansLines));
      isAtMember = byteAt(at) !== closer;
    } else {
      at = first <= NINE ? inline.always(afterNumber(at)) : inline.always(afterWord(at));
      if (at === FALLBACK) return FALLBACK;
      if (node !== NULL_ADDRESS) {
        const isNull = load<i32>(start, INPUT) === NULL_WORD;
        if (
          !inline.always(save(node, firstCell, start, isNull ? start : at, isNull ? NULL : LITERAL))
        )
          return FALLBACK;
      }
    }

    // Close the objects and arrays that end here, up to the comma before the next member.
    if (!isAtMember) {
      if (load<u16>(at, INPUT) === (COMMA | (QUOTE << 8))) {
        at++;
      } else {
        for (;;) {
          at = inline.always(skipWhitespace(at, spansLines));
          const byte = byteAt(at++);
          if (byte === COMMA) {
            at = inline.always(skipWhitespace(at, spansLines));
            break;
          }
          if (byte !== closer) return FALLBACK;
          frame -= FRAME;
          if (frame === 0) return inline.always(skipWhitespace(at, spansLines));
          if (
            parent !== NULL_ADDRESS &&
            !save(parent, firstCell, load<i32>(frame, FRAME_START), at, NESTED)
          )
            return FALLBACK;
          parent = load<i32>(frame, FRAME_NODE);
          closer = load<i32>(frame, FRAME_CLOSER);
          index = load<i32>(frame, FRAME_INDEX);
        }
      }
    }

    // The member's key or index, which determines the node of its value.
    if (closer !== CLOSE_BRACE) {
      node = parent === NULL_ADDRESS ? NULL_ADDRESS : childForElement(parent, index++);
      continue;
    }
    cacheEntry = entryAfter(cacheEntry);
    if (inline.always(isCached(cacheEntry, parent, at))) {
      node = cachedNode(cacheEntry);
      at = inline.always(skipWhitespace(at + cachedLength(cacheEntry), spansLines));
      continue;
    }
    if (byteAt(at) !== QUOTE) return FALLBACK;
    const memberStart = at;
    let keyStart = at + 1;
    let keyEnd = (at = inline.always(nextStop(keyStart, quotes, backslashes, controls)));
    if (byteAt(at) !== QUOTE) {
      if ((at = unescape(keyStart)) === FALLBACK) return FALLBACK;
      keyStart += COPY_DISTANCE;
      keyEnd = copyEnd;
    }
    node =
      parent === NULL_ADDRESS ? NULL_ADDRESS : inline.always(childForKey(parent, keyStart, keyEnd));
    if (
      wantsAll &&
      frame === FRAME &&
      (node === NULL_ADDRESS || load<i32>(node, NODE_SLOT) === NONE)
    )
      return FALLBACK;
    // The cache must not hold a line end, which would not be counted.
    if (byteAt(++at) !== COLON) at = inline.always(skipWhitespace(at, false));
    if (byteAt(at++) !== COLON) break;
    inline.always(cacheKey(cacheEntry, parent, memberStart, at, node));
    at = inline.always(skipWhitespace(at, spansLines));
  }
  return FALLBACK;
}
