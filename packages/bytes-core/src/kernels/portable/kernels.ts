import { tableHas } from '../byte-table.js';
import type { Kernels } from '../contract.js';
import { probeMatches } from '../probe.js';
import { putUtf8, utf8SequenceAt } from './utf8-sequence.js';

/**
 * The kernels as plain loops. They are used for short input, and for all input if WebAssembly is
 * unavailable.
 */
export const portable: Kernels = {
  count(data, start, end, byte) {
    let total = 0;
    let i = start;
    // Unrolled four times, because the overhead of an iteration is as large as the work on one byte.
    for (; i + 4 <= end; i += 4) {
      if (data[i] === byte) total++;
      if (data[i + 1] === byte) total++;
      if (data[i + 2] === byte) total++;
      if (data[i + 3] === byte) total++;
    }
    for (; i < end; i++) if (data[i] === byte) total++;
    return total;
  },

  locate(data, start, end, target, out) {
    let found = 0;
    if (typeof target === 'number') {
      for (let i = start; i < end; i++) if (probeMatches(target, data, i)) out[found++] = i - start;
    } else {
      for (let i = start; i < end; i++) if (tableHas(target, data[i]!)) out[found++] = i - start;
    }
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

  isValidUtf16(data, start, end) {
    let afterHigh = false;
    for (let at = start + 1; at < end; at += 2) {
      const kind = data[at]! & 0xfc;
      if ((kind === 0xdc) !== afterHigh) return false;
      afterHigh = kind === 0xd8;
    }
    return !afterHigh;
  },

  utf16ToUtf8(data, start, end, bigEndian, out) {
    const high = Number(!bigEndian);
    const unitAt = (at: number): number => (data[at + high]! << 8) | data[at + 1 - high]!;
    let size = 0;
    for (let at = start; at < end; at += 2) {
      let code = unitAt(at);
      if ((code & 0xf800) === 0xd800) {
        const second = (at += 2) < end ? unitAt(at) ^ 0xdc00 : Infinity;
        if (code >= 0xdc00 || second >= 0x400) return -1;
        code = ((code - 0xd7c0) << 10) | second;
      }
      size = putUtf8(code, out, size);
    }
    return size;
  },
};
