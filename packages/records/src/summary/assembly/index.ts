// The kernel that groups rows and adds their values. `../kernel-table.ts` says what each export does.
import { PREFIX_MASKS } from '../memory-map';

export { findAll } from './lookup';
export { binarySums, hasBinarySums, keyBounds, keyBytes, reserve, size } from './regions';
export { addAll } from './sums';

memory.fill(PREFIX_MASKS, 0xff, 32);
