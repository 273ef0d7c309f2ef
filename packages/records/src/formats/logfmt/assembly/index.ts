// The kernel of logfmt. A line is left to the plain splitter if it is bad, or if it has a control byte or
// an escape that JSON does not have.
import { EQUALS, QUOTE, SPACE } from '../../../scan/ascii';
import { byteAt, cursor, isBlank, isLineEnd, saveCell } from '../../../scan/kernel/assembly/block';
import { addLine, hasLine, FALLBACK } from '../../../scan/kernel/assembly/lines';
import {
  BARE,
  COPY_DISTANCE,
  CURSOR_CELLS,
  CURSOR_POSITION,
  CURSOR_STRIDE,
  QUOTED,
} from '../../../scan/kernel/memory-map';
import { childForKey, clearCells } from '../../keyed/assembly/keys';
import {
  BACKSLASHES,
  copyEnd,
  LAST_CONTROLS,
  prepareStrings,
  QUOTES,
  skipEscapes,
  unescape,
} from '../../keyed/assembly/strings';
import { indexStops, seek, STOP, stopAt } from './stops';
import { NODE_SLOT, NULL_ADDRESS, ROOT } from '../../keyed/memory-map';

const EQUALS_SIGNS = LAST_CONTROLS + 16;
const SPACES = LAST_CONTROLS + 32;

let wantsAll = false;
/** An entry of the index that is not past the start of the next line. */
let lineEntry = 0;
/**
 * Where the indexed lines end. The index is kept between calls, so it need not be rebuilt after a bad line.
 */
let indexed = 0;

export function forgetInput(): void {
  indexed = 0;
}

export function start(all: bool): void {
  wantsAll = all;
  forgetInput();
  prepareStrings();
  v128.store(EQUALS_SIGNS, i8x16.splat(i8(EQUALS)));
  v128.store(SPACES, i8x16.splat(i8(SPACE)));
}

/** Saves the wanted values of the line at `at`, and returns the position of its end, or `FALLBACK`. */
function splitLine(at: i32, firstCell: i32): i32 {
  clearCells(firstCell, cursor(CURSOR_STRIDE));
  while (isBlank(byteAt(at))) at++;
  let entry = lineEntry;

  do {
    const keyStart = at;
    entry = inline.always(seek(entry, at));
    at = stopAt(entry);
    if (at === keyStart) return FALLBACK;
    const node = inline.always(childForKey(ROOT, keyStart, at));
    if (wantsAll && node === NULL_ADDRESS) return FALLBACK;

    let start = at;
    let end = at;
    let kind = QUOTED;
    if (byteAt(at) === EQUALS && byteAt(at + 1) !== QUOTE) {
      start = at + 1;
      do end = at = stopAt((entry += STOP));
      while (byteAt(at) > SPACE);
      if (end > start) kind = BARE;
    } else if (byteAt(at) === EQUALS) {
      start = at + 2;
      entry += STOP;
      do end = at = stopAt((entry += STOP));
      while (byteAt(at) === SPACE || byteAt(at) === EQUALS);
      if (byteAt(at) !== QUOTE) {
        at = node === NULL_ADDRESS ? skipEscapes(at) : unescape(start);
        if (at === FALLBACK) return FALLBACK;
        start += COPY_DISTANCE;
        end = copyEnd;
      }
      at++;
    }
    if (node !== NULL_ADDRESS) saveCell(firstCell + load<i32>(node, NODE_SLOT), start, end, kind);

    if (!isBlank(byteAt(at))) break;
    do at++;
    while (isBlank(byteAt(at)));
  } while (!isLineEnd(byteAt(at)));
  lineEntry = entry;
  return isLineEnd(byteAt(at)) ? at : FALLBACK;
}

export function split(end: i32): void {
  while (hasLine(end)) {
    const at = cursor(CURSOR_POSITION);
    if (at >= indexed) {
      indexed = indexStops(
        at,
        end,
        v128.load(QUOTES),
        v128.load(EQUALS_SIGNS),
        v128.load(BACKSLASHES),
        v128.load(SPACES),
      );
      lineEntry = 0;
    }
    if (!addLine(splitLine(at, cursor(CURSOR_CELLS)), end)) return;
  }
}
