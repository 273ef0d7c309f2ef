// Converts a column of numbers: first the short ones, and then any others.
import { NONE, NUMBERS } from '../memory-map';
import { endOf, startOf } from './block';
import { readLong } from './long-numbers';
import { readShort, WORD } from './short-numbers';

/** This many cells are enough to guess that a column has few short numbers. */
const SAMPLED_CELLS = 8;

function startsWithLongCells(cell: i32, stride: i32, count: i32): bool {
  for (let i = 0; i < min(count, SAMPLED_CELLS); i++, cell += stride)
    if (endOf(cell) - startOf(cell) <= WORD) return false;
  return true;
}

/** Without a decimal mark, it reads only integers, and turns -0 into 0. */
export function readNumbers(cell: i32, stride: i32, count: i32, mark: i32): bool {
  let readAll = false;
  if (startsWithLongCells(cell, stride, count))
    for (let at = 0; at < count << 3; at += 8) store<f64>(at, NaN, NUMBERS);
  else readAll = readShort(cell, stride, count, mark);
  if (!readAll) readAll = readLong(cell, stride, count, mark);
  if (mark === NONE)
    for (let at = 0; at < count << 3; at += 16)
      v128.store(at, f64x2.add(v128.load(at, NUMBERS), f64x2.splat(0)), NUMBERS);
  return readAll;
}
