// The kernels that convert columns. They handle ordinary cells and leave the rest to the TypeScript code,
// whose results they must match. `../kernel.ts` documents each export.
import { prepareDecimals } from '@bytestring/assembly/assembly';
import { DECIMAL_TABLES, PREFIX_MASKS } from '../memory-map';
import { prepareShortNumbers } from './short-numbers';

export { encode, clearDictionary } from './dictionary';
export { joinCells } from './join';
export { readNumbers } from './numbers';
export { dropFlagged, findStarts, hasNumberFrom, flagEqual, hasKindFrom } from './rows';
export { gatherText } from './text';

prepareShortNumbers();
prepareDecimals(DECIMAL_TABLES);
memory.fill(PREFIX_MASKS, 0xff, 32);
