// The kernels that convert columns. They take the ordinary cells, and leave the rest to the
// TypeScript, whose results they must equal. `../kernel.ts` says what each does.
import { prepareDecimals } from '@bytestring/assembly/assembly';
import { DECIMAL_TABLES, POWERS_OF_TEN, PREFIX_MASKS } from '../memory-map';

export { encode, clearDictionary } from './dictionary';
export { joinCells } from './join';
export { readNumbers } from './numbers';
export { dropFlagged, flagEqual } from './rows';
export { gatherText } from './text';

prepareDecimals(DECIMAL_TABLES);
memory.fill(PREFIX_MASKS, 0xff, 32);
for (let exponent = 0, power = 1.0; exponent < 8; exponent++, power *= 10)
  store<f64>(exponent << 3, power, POWERS_OF_TEN);
