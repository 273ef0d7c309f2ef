// The kernel of JSON Lines: one validating pass over each line, which saves the wanted values as cells.
// It leaves to the plain splitter a line that is bad, or that has a wanted key twice.
import {
  CLOSE_BRACE,
  COLON,
  COMMA,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  PLUS,
  POINT,
  QUOTE,
  SPACE,
  ZERO,
} from '../../../core/ascii';
import { byteAt, cursor, isBlank, isLineEnd, saveCell } from '../../../core/kernel/assembly/block';
import { addLine, hasLine, UNUSUAL } from '../../../core/kernel/assembly/lines';
import {
  ABSENT,
  COPY_DISTANCE,
  CURSOR_CELLS,
  CURSOR_POSITION,
  CURSOR_STRIDE,
  INPUT,
  KINDS,
  LITERAL,
  NESTED,
  NONE,
  NULL,
  STRING,
} from '../../../core/kernel/memory-map';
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
  NOWHERE,
  ROOT,
  STACK,
  SCRATCH,
} from '../../keyed/memory-map';
import { MAX_DEPTH } from '../limits';

// As a little-endian load sees them.
const TRUE = 0x65_75_72_74;
const FALS = 0x73_6c_61_66;
const NULL_WORD = 0x6c_6c_75_6e;
const LOWER_E = 0x65;
/** A closing bracket or brace is this much more than the opening one. */
const TO_CLOSER = 2;

// A frame of the stack holds the state of the enclosing value, and where the inner one starts.
const FRAME = 16;
const FRAME_NODE = STACK;
const FRAME_CLOSER = STACK + 4;
const FRAME_INDEX = STACK + 8;
const FRAME_START = STACK + 12;

const KEY_LENGTHS = SCRATCH;
const REMEMBERED_KEYS = 1024;

let wantsAll = false;
let lineNumber = 0;

export function start(all: bool): void {
  wantsAll = all;
  prepareStrings();
}

function skipBlanks(at: i32): i32 {
  if (byteAt(at) <= SPACE) while (isBlank(byteAt(at))) at++;
  return at;
}

/**
 * Returns `length`, the length of a line's key number `key`. Mostly the line before had the same, and
 * then the result comes from memory. The processor can go on with that without waiting for the search.
 */
function predicted(key: i32, length: i32): i32 {
  const address = KEY_LENGTHS + ((key & (REMEMBERED_KEYS - 1)) << 2);
  const last = load<i32>(address);
  if (last === length) return last;
  store<i32>(address, length);
  return length;
}

function isDigitAt(at: i32): bool {
  return u32(byteAt(at) - ZERO) < 10;
}

/** The position after one or more digits, or `UNUSUAL`. */
function afterDigits(at: i32): i32 {
  if (!isDigitAt(at)) return UNUSUAL;
  do at++;
  while (isDigitAt(at));
  return at;
}

function afterNumber(at: i32): i32 {
  at += i32(byteAt(at) === MINUS);
  at = byteAt(at) === ZERO ? at + 1 : inline.always(afterDigits(at));
  if (at !== UNUSUAL && byteAt(at) === POINT) at = inline.always(afterDigits(at + 1));
  if (at === UNUSUAL || (byteAt(at) | 0x20) !== LOWER_E) return at;
  const sign = byteAt(at + 1);
  return afterDigits(at + 1 + i32(sign === PLUS || sign === MINUS));
}

/** Saves the value of `node` if a column wants it. It fails if this line has had that value before. */
function save(node: i32, firstCell: i32, start: i32, end: i32, kind: i32): bool {
  if (load<i32>(node, NODE_VISIT) === lineNumber) return false;
  store<i32>(node, lineNumber, NODE_VISIT);
  const slot = load<i32>(node, NODE_SLOT);
  if (slot === NONE) return true;
  if (load<u8>(firstCell + slot, KINDS) !== ABSENT) return false;
  saveCell(firstCell + slot, start, end, kind);
  return true;
}

/** Saves the wanted values of the line at `at`, and returns the position of its end, or `UNUSUAL`. */
function splitLine(at: i32, firstCell: i32): i32 {
  const quotes = v128.load(QUOTES);
  const backslashes = v128.load(BACKSLASHES);
  const controls = v128.load(LAST_CONTROLS);
  at = inline.always(skipBlanks(at));
  const takesArray =
    !wantsAll && (load<i32>(ROOT, NODE_ELEMENTS) !== NOWHERE || cursor(CURSOR_STRIDE) === 0);
  if (byteAt(at) !== OPEN_BRACE && !(byteAt(at) === OPEN_BRACKET && takesArray)) return UNUSUAL;
  clearCells(firstCell, cursor(CURSOR_STRIDE));
  lineNumber++;

  // The object or array that is open, and the node of the value at `at`.
  let parent = NOWHERE;
  let closer = 0;
  let index = 0;
  let node = ROOT;
  let keys = 0;
  let frame = 0;
  while (at !== UNUSUAL) {
    // One value, or the start of an object or an array.
    const start = at;
    const first = byteAt(at);
    let isAtMember = false;
    if (first === QUOTE) {
      at = inline.always(nextStop(at + 1, quotes, backslashes, controls));
      if (byteAt(at) === QUOTE) {
        if (node !== NOWHERE && !inline.always(save(node, firstCell, start + 1, at, STRING)))
          return UNUSUAL;
      } else if (node === NOWHERE) {
        if ((at = skipEscapes(at)) === UNUSUAL) return UNUSUAL;
      } else {
        if ((at = unescape(start + 1)) === UNUSUAL) return UNUSUAL;
        if (!save(node, firstCell, start + 1 + COPY_DISTANCE, copyEnd, STRING)) return UNUSUAL;
      }
      at++;
    } else if ((first | 0x20) === OPEN_BRACE) {
      if (frame === MAX_DEPTH * FRAME) return UNUSUAL;
      store<i32>(frame, parent, FRAME_NODE);
      store<i32>(frame, closer, FRAME_CLOSER);
      store<i32>(frame, index, FRAME_INDEX);
      store<i32>(frame, start, FRAME_START);
      frame += FRAME;
      parent = node;
      closer = first + TO_CLOSER;
      index = 0;
      at = inline.always(skipBlanks(at + 1));
      isAtMember = byteAt(at) !== closer;
    } else {
      const word = load<i32>(at, INPUT);
      if (word === TRUE || word === NULL_WORD) at += 4;
      else if (word === FALS && byteAt(at + 4) === LOWER_E) at += 5;
      else if ((at = inline.always(afterNumber(at))) === UNUSUAL) return UNUSUAL;
      if (node !== NOWHERE) {
        const isNull = word === NULL_WORD;
        if (
          !inline.always(save(node, firstCell, start, isNull ? start : at, isNull ? NULL : LITERAL))
        )
          return UNUSUAL;
      }
    }

    // What ends here, up to the comma before the next member.
    if (!isAtMember && load<u16>(at, INPUT) === (COMMA | (QUOTE << 8))) {
      isAtMember = true;
      at++;
    }
    while (!isAtMember) {
      at = inline.always(skipBlanks(at));
      const byte = byteAt(at++);
      if (byte === COMMA) {
        at = inline.always(skipBlanks(at));
        break;
      }
      if (byte !== closer) return UNUSUAL;
      frame -= FRAME;
      if (frame === 0) {
        at = inline.always(skipBlanks(at));
        return isLineEnd(byteAt(at)) ? at : UNUSUAL;
      }
      if (parent !== NOWHERE && !save(parent, firstCell, load<i32>(frame, FRAME_START), at, NESTED))
        return UNUSUAL;
      parent = load<i32>(frame, FRAME_NODE);
      closer = load<i32>(frame, FRAME_CLOSER);
      index = load<i32>(frame, FRAME_INDEX);
    }

    // The member's key or index, which gives the node of its value.
    if (closer !== CLOSE_BRACE) {
      node = parent === NOWHERE ? NOWHERE : childForElement(parent, index++);
      continue;
    }
    if (byteAt(at) !== QUOTE) return UNUSUAL;
    let keyStart = at + 1;
    const length = inline.always(nextStop(keyStart, quotes, backslashes, controls)) - keyStart;
    let keyEnd = (at = keyStart + inline.always(predicted(keys++, length)));
    if (byteAt(at) !== QUOTE) {
      if ((at = unescape(keyStart)) === UNUSUAL) return UNUSUAL;
      keyStart += COPY_DISTANCE;
      keyEnd = copyEnd;
    }
    node = parent === NOWHERE ? NOWHERE : inline.always(childForKey(parent, keyStart, keyEnd));
    if (wantsAll && frame === FRAME && (node === NOWHERE || load<i32>(node, NODE_SLOT) === NONE))
      return UNUSUAL;
    if (byteAt(++at) !== COLON) at = inline.always(skipBlanks(at));
    at = byteAt(at) === COLON ? inline.always(skipBlanks(at + 1)) : UNUSUAL;
  }
  return UNUSUAL;
}

export function split(end: i32): void {
  while (hasLine(end) && addLine(splitLine(cursor(CURSOR_POSITION), cursor(CURSOR_CELLS)), end));
}
