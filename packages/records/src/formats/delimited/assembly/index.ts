// The kernel that splits delimited text. `../kernel.ts` says what each export does.
export { forgetInput, split } from './rows';
export { select, setSyntax } from './settings';
