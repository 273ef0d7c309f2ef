// The kernel of JSON Lines.
import { RS } from '../../../scan/ascii';
import { byteAt, cursor, isLineEnd } from '../../../scan/kernel/assembly/block';
import { addLine, FALLBACK, hasLine } from '../../../scan/kernel/assembly/lines';
import { CURSOR_CELLS, CURSOR_POSITION } from '../../../scan/kernel/memory-map';
import { splitRecord } from './record';

export { start } from './record';

function splitLine(): i32 {
  const start = cursor(CURSOR_POSITION);
  const end = splitRecord(start + i32(byteAt(start) === RS), cursor(CURSOR_CELLS), false);
  return end !== FALLBACK && isLineEnd(byteAt(end)) ? end : FALLBACK;
}

export function split(end: i32): void {
  while (hasLine(end) && addLine(splitLine(), end));
}
