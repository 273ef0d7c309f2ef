// The kernel that splits delimited text. `../kernel.ts` says what each export does.
export { findRowLikeEnd } from './last-lines';
export { forgetInput, split } from './rows';
export { select, setSyntax } from './settings';
