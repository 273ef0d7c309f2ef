import type { Kernels } from '../contract.js';
import { BINARY } from './binary.generated.js';
import { instantiateWasm } from './instantiate.js';

// Addresses from the memory map in kernels.wat.
const SET = 0x9000;
const OUTPUT = 0xc000;
const PADDING = 64;

/** So many are copied sooner by a loop than through a view. */
const FEW_POSITIONS = 32;

interface Exports {
  memory: WebAssembly.Memory;
  count: (length: number, byte: number) => number;
  markByte: (length: number, byte: number) => void;
  markPair: (length: number, first: number, second: number, gap: number) => void;
  markSet: (length: number) => void;
  collect: (length: number) => number;
  isAscii: (length: number) => number;
  isValidUtf8: (length: number) => number;
  isValidUtf16: (length: number) => number;
  utf16ToUtf8: (length: number, swap: number) => number;
}

/** The vector kernels, or `undefined` where they cannot run. No call leaves state behind. */
export function loadSimd(): Kernels | undefined {
  const wasm = instantiateWasm(BINARY) as Exports | undefined;
  if (wasm === undefined) return undefined;
  const memory = new Uint8Array(wasm.memory.buffer);
  const positions = new Int32Array(wasm.memory.buffer, OUTPUT);

  const load = (data: Uint8Array, start: number, end: number): void => {
    memory.set(data.subarray(start, end));
  };
  const loadPadded = (data: Uint8Array, start: number, end: number, padding: number): void => {
    load(data, start, end);
    memory.fill(padding, end - start, end - start + PADDING);
  };
  const collect = (length: number, out: Int32Array): number => {
    const found = wasm.collect(length);
    if (found > FEW_POSITIONS) out.set(positions.subarray(0, found));
    else for (let i = 0; i < found; i++) out[i] = positions[i]!;
    return found;
  };

  return {
    count(data, start, end, byte) {
      loadPadded(data, start, end, byte ^ 1);
      return wasm.count(end - start, byte);
    },
    locateByte(data, start, end, byte, out) {
      load(data, start, end);
      wasm.markByte(end - start, byte);
      return collect(end - start, out);
    },
    locatePair(data, start, end, { first, second, gap }, out) {
      load(data, start, end + gap);
      wasm.markPair(end - start, first, second, gap);
      return collect(end - start, out);
    },
    locateSet(data, start, end, set, out) {
      load(data, start, end);
      memory.set(set, SET);
      wasm.markSet(end - start);
      return collect(end - start, out);
    },
    isAscii(data, start, end) {
      loadPadded(data, start, end, 0);
      return wasm.isAscii(end - start) === 1;
    },
    isValidUtf8(data, start, end) {
      loadPadded(data, start, end, 0);
      return wasm.isValidUtf8(end - start) === 1;
    },
    isValidUtf16(data, start, end) {
      loadPadded(data, start, end, 0);
      return wasm.isValidUtf16(end - start) === 1;
    },
    utf16ToUtf8(data, start, end, bigEndian, out) {
      loadPadded(data, start, end, 0);
      const size = wasm.utf16ToUtf8(end - start, Number(bigEndian));
      if (size > 0) out.set(memory.subarray(OUTPUT, OUTPUT + size));
      return size;
    },
  };
}
