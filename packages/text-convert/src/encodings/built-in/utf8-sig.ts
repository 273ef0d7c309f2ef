import type { Charset } from '../charset.js';
import { UTF_8 } from './utf8.js';

/**
 * Python's name for UTF-8 with a byte order mark. Decoding skips the mark if present, and encoding
 * writes it.
 */
export const utf8Sig = (): Charset => ({
  ...UTF_8,
  usesUpMark: true,
  writesMark: true,
  tryDecode: (bytes) => UTF_8.tryDecode!(bytes)?.replace(/^\ufeff/, ''),
});
