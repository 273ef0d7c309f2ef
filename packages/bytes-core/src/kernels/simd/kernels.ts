import { instantiateWasm } from '../../runtime/kernels.js';
import type { Kernels, Target } from '../contract.js';
import { gapOf } from '../probe.js';
import { offsetInChunk, sharedChunk } from '../shared-chunk.js';
import { BINARY } from './binary.generated.js';
import { At } from './memory-map.js';

/** Up to this many positions are copied faster by a loop than by creating a view and calling `set`. */
const MAX_LOOP_COPY_COUNT = 32;

/**
 * The exports of the WebAssembly module. A kernel that has no `from` address reads the block at
 * `At.INPUT`, except that `collect` reads only the marks.
 */
interface Exports {
  memory: WebAssembly.Memory;
  count: (length: number, byte: number) => number;
  markByte: (from: number, length: number, byte: number) => void;
  markProbe: (from: number, length: number, probe: number) => void;
  markSet: (from: number, length: number) => void;
  collect: (length: number) => number;
  translate: (length: number) => void;
  isAscii: (length: number) => number;
  isValidUtf8: (length: number) => number;
  isValidUtf16: (length: number) => number;
  utf16ToUtf8: (length: number, bigEndian: number) => number;
}

/** Returns the vector kernels, or `undefined` where they cannot run. */
export function loadSimd(): Kernels | undefined {
  const wasm = instantiateWasm(BINARY) as Exports | undefined;
  if (wasm === undefined) return undefined;
  const memory = new Uint8Array(wasm.memory.buffer);
  const positions = new Int32Array(wasm.memory.buffer, At.OUTPUT);
  const marks = new Int32Array(wasm.memory.buffer, At.MARKS);

  const loadBlock = (data: Uint8Array, start: number, end: number): void =>
    memory.set(data.subarray(start, end), At.INPUT);
  /**
   * Copies the bytes into WebAssembly memory and returns their address. The shared chunk is copied only
   * once.
   */
  const load = (data: Uint8Array, start: number, end: number): number => {
    const shared = sharedChunk;
    const offset = offsetInChunk(data, start, end - start);
    if (offset < 0) {
      loadBlock(data, start, end);
      return At.INPUT;
    }
    if (!shared.isLoaded)
      memory.set(data.subarray(shared.start, shared.start + shared.length), At.CHUNK);
    shared.isLoaded = true;
    return At.CHUNK + offset;
  };
  const mark = (from: number, length: number, target: Target): void => {
    if (typeof target === 'number') {
      (gapOf(target) === 0 ? wasm.markByte : wasm.markProbe)(from, length, target);
    } else {
      memory.set(target, At.SET);
      wasm.markSet(from, length);
    }
  };

  return {
    count(data, start, end, byte) {
      loadBlock(data, start, end);
      return wasm.count(end - start, byte);
    },
    locate(data, start, end, target, out) {
      const gap = typeof target === 'number' ? gapOf(target) : 0;
      mark(load(data, start, end + gap), end - start, target);
      const found = wasm.collect(end - start);
      if (found > MAX_LOOP_COPY_COUNT) out.set(positions.subarray(0, found));
      else for (let i = 0; i < found; i++) out[i] = positions[i]!;
      return found;
    },
    markChunk(target) {
      const { data, start, length } = sharedChunk;
      mark(load(data, start, start + length), length, target);
      return marks.subarray(0, (length >> 5) + 1);
    },
    translate(data, start, end, table, out) {
      loadBlock(data, start, end);
      memory.set(table, At.SET);
      wasm.translate(end - start);
      out.set(memory.subarray(At.OUTPUT, At.OUTPUT + end - start));
    },
    isAscii(data, start, end) {
      loadBlock(data, start, end);
      return wasm.isAscii(end - start) === 1;
    },
    isValidUtf8(data, start, end) {
      loadBlock(data, start, end);
      return wasm.isValidUtf8(end - start) === 1;
    },
    isValidUtf16(data, start, end) {
      loadBlock(data, start, end);
      return wasm.isValidUtf16(end - start) === 1;
    },
    utf16ToUtf8(data, start, end, bigEndian, out) {
      loadBlock(data, start, end);
      const size = wasm.utf16ToUtf8(end - start, Number(bigEndian));
      if (size > 0) out.set(memory.subarray(At.OUTPUT, At.OUTPUT + size));
      return size;
    },
  };
}
