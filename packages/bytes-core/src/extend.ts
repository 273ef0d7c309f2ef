/**
 * Internal helpers that the other `@bytestring` packages share. This entry is not part of the public API,
 * and a program must not import it.
 *
 * | Group     | For                                                                           |
 * | --------- | ----------------------------------------------------------------------------- |
 * | Arguments | Checks that return their argument, or throw `INVALID_ARGUMENT`                |
 * | Messages  | The library's errors and warnings, with input escaped and shortened           |
 * | Unicode   | The boundaries of characters and invalid sequences, in UTF-8 and UTF-16       |
 * | Text      | Byte order marks, single-byte encodings, hex, and the runtime's conversions   |
 * | Chunks    | Searching and hashing input that comes in pieces                              |
 * | Low level | Copying bytes, loading WebAssembly, generating code and finding globals       |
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
export { checkOptions, type OptionNames } from './errors/options.js';
export { borrow, checkBytes } from './type/byte-string.js';
export { owned } from './type/memory.js';
export { delimiterByte, delimiterBytes } from './text/delimiter.js';

// Messages
export { describe } from './errors/describe.js';
export { preview } from './type/byte-string.js';
export { orThrowEmpty, outOfRange } from './errors/missing-byte.js';
export { unencodable } from './text/literals.js';
export { warnDeprecated } from './errors/deprecation.js';

// Unicode
export { findInvalidUtf8 } from './type/byte-string.js';
export { findLoneSurrogate } from './text/literals.js';
export { putUtf8, utf8Boundary, utf8SequenceAt } from './kernels/portable/utf8-sequence.js';
export { isValidUtf16, utf16Boundary, utf16SequenceAt, utf16ToUtf8 } from './text/utf16.js';
export { cutAtFaults } from './text/invalid-sequences.js';

// Text
export { type Bom, bomIsUndecided, findBom, type MarkedEncoding } from './text/bom.js';
export { latin1String } from './text/literals.js';
export { WINDOWS_1252_HIGH, windows1252String } from './text/windows-1252.js';
export { hexDigits } from './text/hex-digits.js';
export { type NativeEncoding, type NativeText, nativeText } from './text/native-text.js';

// Chunks
export { Locator } from './search/bytes.js';
export { StreamFinder } from './search/stream-finder.js';
export { delimiterLength, findDelimiter } from './search/delimiter.js';
export type { CursorStream, StreamCursor } from './binary/stream.js';
export { shareScans } from './kernels/share-scans.js';
export { hashChunks } from './operations/hash.js';

// Low level
export { Opaque } from './type/opaque.js';
export { copyRange } from './type/ranges.js';
export { generateFunction } from './runtime/generated-code.js';
export { instantiateWasm, type KernelBinary, loadKernel } from './runtime/kernels.js';
export { runtimeGlobal } from './type/native.js';
