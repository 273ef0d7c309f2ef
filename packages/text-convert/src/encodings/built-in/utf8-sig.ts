import type { Charset } from '../charset.js';
import { UTF_8 } from './utf8.js';

/** Python's name for UTF-8 with a byte order mark, which is passed over if it is there, and written. */
export const utf8Sig = (): Charset => ({
  ...UTF_8,
  usesUpMark: true,
  writesMark: true,
  tryDecode: (bytes) => UTF_8.tryDecode!(bytes)?.replace(/^\ufeff/, ''),
});
