// The kernels, which scan bytes that JavaScript has copied into WebAssembly memory.
// `src/kernels/simd/kernels.ts` describes the input that each kernel needs.
import { At } from '../src/kernels/simd/memory-map';

export { collect, count, markByte, markProbe, markSet } from './search';
export { isAscii, isValidUtf8 } from './utf8';
export { translate } from './translate';
export { isValidUtf16, utf16ToUtf8 } from './utf16';

const PAGE_BITS = 16;

memory.grow((At.END >> PAGE_BITS) + 1 - memory.size());
