// The kernels that convert columns. They take the ordinary cells, and leave the rest to the
// TypeScript, whose results they must equal. `../kernel.ts` says what each does.
import { prepareDecimals } from '@bytestring/assembly/assembly';
import { DECIMAL_TABLES, PREFIX_MASKS } from '../memory-map';
import { prepareShortNumbers } from './short-numbers';

export { encode, clearDictionary } from './dictionary';
export { joinCells } from './join';
export { readNumbers } from './numbers';
export { dropFlagged, flagEqual } from './rows';
export { gatherText } from './text';

prepareShortNumbers();
prepareDecimals(DECIMAL_TABLES);
memory.fill(PREFIX_MASKS, 0xff, 32);
