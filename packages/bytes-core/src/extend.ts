/**
 * For packages that build on `ByteString`, as the other `@bytestring` packages do. A program that only
 * uses byte strings needs none of it. It is under semver like every entry, so a name comes here only
 * when two packages would otherwise each have a copy.
 *
 * | Group      | For                                                                          |
 * | ---------- | ---------------------------------------------------------------------------- |
 * | Arguments  | Checks that return their argument, or throw `INVALID_ARGUMENT` for a caller  |
 * | Messages   | Errors and warnings in the library's wording, with input escaped and cut     |
 * | Unicode    | Where characters and faults begin and end, in UTF-8 and UTF-16               |
 * | Text       | Byte order marks, single-byte encodings, hex, and the runtime's conversions  |
 * | Chunks     | Searching and hashing input that comes in pieces                             |
 * | Machinery  | Copying and WebAssembly                                                      |
 *
 * @module
 */

// Arguments
export {
  checkByte,
  checkChoice,
  checkCount,
  checkSize,
  checkString,
  invalidArgument,
} from './errors/arguments.js';
export { checkBytes } from './type/byte-string.js';
export { delimiterByte, delimiterBytes } from './text/delimiter.js';

// Messages
export { describe } from './errors/describe.js';
export { preview } from './type/byte-string.js';
export { orThrowEmpty, outOfRange } from './errors/emptiness.js';
export { unencodable } from './text/literals.js';
export { warnDeprecated } from './errors/deprecation.js';

// Unicode
export { findLoneSurrogate } from './text/literals.js';
export { putUtf8, utf8Boundary, utf8SequenceAt } from './kernels/portable/utf8-sequence.js';
export { isValidUtf16, utf16Boundary, utf16SequenceAt, utf16ToUtf8 } from './text/utf16.js';
export { cutAtFaults } from './text/faults.js';

// Text
export { type Bom, bomIsUndecided, findBom, type MarkedEncoding } from './text/bom.js';
export { latin1String } from './text/literals.js';
export { WINDOWS_1252_HIGH, windows1252String } from './text/windows-1252.js';
export { hexDigits } from './text/hex-digits.js';
export { type NativeEncoding, type NativeText, nativeText } from './text/native-text.js';

// Chunks
export { Locator } from './search/bytes.js';
export { StreamFinder } from './search/stream-finder.js';
export { shareScans } from './kernels/shared-chunk.js';
export { hashChunks } from './operations/hash.js';

// Machinery
export { copyRange } from './type/ranges.js';
export { instantiateWasm } from './kernels/simd/instantiate.js';
