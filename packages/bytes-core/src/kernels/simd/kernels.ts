import type { Kernels } from '../contract.js';
import { BINARY } from './binary.generated.js';

// Addresses from the memory map in kernels.wat.
const SET = 0x9000;
const POSITIONS = 0xc000;
const PADDING = 64;

interface Exports {
  memory: WebAssembly.Memory;
  count: (length: number, byte: number) => number;
  markByte: (length: number, byte: number) => void;
  markPair: (length: number, first: number, second: number, gap: number) => void;
  markSet: (length: number) => void;
  collect: (length: number) => number;
  isAscii: (length: number) => number;
  isValidUtf8: (length: number) => number;
}

function instantiate(): Exports | undefined {
  try {
    const binary = Uint8Array.from(atob(BINARY), (char) => char.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Exports;
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids compiling it.
    return undefined;
  }
}

/** The vector kernels, or `undefined` where they cannot run. No call leaves state behind. */
export function loadSimd(): Kernels | undefined {
  const wasm = instantiate();
  if (wasm === undefined) return undefined;
  const memory = new Uint8Array(wasm.memory.buffer);
  const positions = new Int32Array(wasm.memory.buffer, POSITIONS);

  const load = (data: Uint8Array, start: number, end: number): void => {
    memory.set(data.subarray(start, end));
  };
  const loadPadded = (data: Uint8Array, start: number, end: number, padding: number): void => {
    load(data, start, end);
    memory.fill(padding, end - start, end - start + PADDING);
  };
  const collect = (length: number, out: Int32Array): number => {
    const found = wasm.collect(length);
    if (found > 0) out.set(positions.subarray(0, found));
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
  };
}
