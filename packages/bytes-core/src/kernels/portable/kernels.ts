import { tableHas } from '../byte-table.js';
import type { Kernels } from '../contract.js';
import { utf8SequenceAt } from './utf8-sequence.js';

/** Plain loops: the path for short input, and for all input where WebAssembly is absent. */
export const portable: Kernels = {
  count(data, start, end, byte) {
    let total = 0;
    for (let i = start; i < end; i++) if (data[i] === byte) total++;
    return total;
  },

  locateByte(data, start, end, byte, out) {
    let found = 0;
    for (let i = start; i < end; i++) if (data[i] === byte) out[found++] = i - start;
    return found;
  },

  locatePair(data, start, end, { first, second, gap }, out) {
    let found = 0;
    for (let i = start; i < end; i++) {
      if (data[i] === first && data[i + gap] === second) out[found++] = i - start;
    }
    return found;
  },

  locateSet(data, start, end, set, out) {
    let found = 0;
    for (let i = start; i < end; i++) if (tableHas(set, data[i]!)) out[found++] = i - start;
    return found;
  },

  isAscii(data, start, end) {
    let seen = 0;
    for (let i = start; i < end; i++) seen |= data[i]!;
    return seen < 0x80;
  },

  isValidUtf8(data, start, end) {
    for (let i = start; i < end;) {
      const size = data[i]! < 0x80 ? 1 : utf8SequenceAt(data, i, end);
      if (size <= 0) return false;
      i += size;
    }
    return true;
  },
};
