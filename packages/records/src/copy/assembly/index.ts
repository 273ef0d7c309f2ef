// The kernel that encodes rows from their cells. It leaves any unusual row to the encoder, whose output it must
// match. `../kernel.ts` documents each export.
export { encodeDelimited } from './delimited';
export { encodeJson } from './json';
export { setRows } from './rows';
