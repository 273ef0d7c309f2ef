// The kernels of a reader. They take the records and cells that need no thought, and leave the rest
// to the TypeScript, whose results they must equal. `src/kernel/kernel.ts` says what each does.
import { DICTIONARIES, POWERS_OF_TEN, PREFIX_MASKS } from '../src/kernel/memory-map';

export { encode, clearDictionary } from './dictionary';
export { splitLogLines } from './log-lines';
export { readNumbers } from './numbers';
export { forgetIndex, splitRows } from './rows';
export { select, setSyntax } from './settings';
export { gatherText } from './text';
export { addUp } from './totals';

const PAGE_BITS = 16;

memory.grow((DICTIONARIES >> PAGE_BITS) + 1 - memory.size());
memory.fill(PREFIX_MASKS, 0xff, 32);
for (let exponent = 0, power = 1.0; exponent < 20; exponent++, power *= 10)
  store<f64>(exponent << 3, power, POWERS_OF_TEN);
