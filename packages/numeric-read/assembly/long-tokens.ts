// Converts the tokens that are not short. One conversion is a long chain of dependent instructions, so
// reading and rounding are separate loops, in which the processor can overlap several tokens.
import {
  decimalLength,
  NO_SHAPE,
  preparePowers,
  readExponent,
  readShape,
  readSignificand,
  toDouble,
} from '@bytestring/assembly/assembly';
import { BYTES, DECIMAL_TABLES, EDGES, EXPONENTS, VALUES } from '../src/simd/memory-map';

const MINUS = 0x2d;
/** The exponent of a token that has nothing to round, because it is short or could not be read. */
const NOT_PENDING = i32.MIN_VALUE;

function signAt(start: i32): i32 {
  return i32(load<u8>(start, BYTES) === MINUS);
}

/**
 * Writes each long token's significand to `VALUES` and its power of ten to `EXPONENTS`, and drops any token
 * that is the exponent of the one before. Returns the new size of the edges in bytes.
 */
function readTokens(size: i32, length: i32, mark: i32): i32 {
  let kept = 0;
  let lastEnd = -1;
  for (let token = 0; token < size; token += 8) {
    const start = load<i32>(token, EDGES);
    if (start < lastEnd) continue;
    let end = load<i32>(token, EDGES + 4);
    let bits = load<u64>(token, VALUES);
    let exponent = NOT_PENDING;
    if (end === 0) {
      const first = start + signAt(start);
      const shape = inline.always(readShape(BYTES + first, length - first, mark, DECIMAL_TABLES));
      if (shape !== NO_SHAPE) {
        bits = inline.always(readSignificand(BYTES + first, shape, DECIMAL_TABLES));
        exponent = inline.always(readExponent(BYTES + first, length - first, shape));
        end = -(lastEnd = first + decimalLength);
      }
    }
    store<i32>(kept, start, EDGES);
    store<i32>(kept, end, EDGES + 4);
    store<u64>(kept, bits, VALUES);
    store<i32>(kept >> 1, exponent, EXPONENTS);
    kept += 8;
  }
  return kept;
}

/** Replaces each significand with its double. A token that cannot be rounded here gets the end 0. */
function roundTokens(size: i32): void {
  for (let token = 0; token < size; token += 8) {
    const exponent = load<i32>(token >> 1, EXPONENTS);
    if (exponent === NOT_PENDING) continue;
    const value = inline.always(toDouble(load<u64>(token, VALUES), exponent, DECIMAL_TABLES));
    const sign = u64(signAt(load<i32>(token, EDGES))) << 63;
    store<u64>(token, reinterpret<u64>(value) | sign, VALUES);
    if (isNaN(value)) store<i32>(token, 0, EDGES + 4);
  }
}

/** Returns the new size of the edges in bytes. */
export function convertLong(size: i32, length: i32, mark: i32): i32 {
  const kept = readTokens(size, length, mark);
  preparePowers(DECIMAL_TABLES);
  roundTokens(kept);
  return kept;
}
