/**
 * For packages that build on `ByteString`: the argument checks, message helpers and scanning
 * machinery that the other `@bytestring` packages use. It is under semver like every entry.
 *
 * @module
 */
export {
  checkByte,
  checkChoice,
  checkCount,
  checkSize,
  checkString,
  invalidArgument,
} from './arguments.js';
export { checkBytes, preview } from './byte-string.js';
export { delimiterByte, delimiterBytes } from './delimiter.js';
export { warnDeprecated } from './deprecation.js';
export { describe } from './describe.js';
export { orThrowEmpty, outOfRange } from './emptiness.js';
export { hashChunks } from './hash.js';
export { putUtf8, utf8Boundary, utf8SequenceAt } from './kernels/portable/utf8-sequence.js';
export { shareScans } from './kernels/shared-chunk.js';
export { findLoneSurrogate, latin1String, unencodable } from './literals.js';
export { type NativeEncoding, type NativeText, nativeText } from './native-text.js';
export { copyRange } from './ranges.js';
export { Locator } from './search/bytes.js';
export { StreamFinder } from './search/stream-finder.js';
export { WINDOWS_1252_HIGH, windows1252String } from './windows-1252.js';
export { type Bom, bomIsUndecided, findBom, type MarkedEncoding } from './bom.js';
export { instantiateWasm } from './kernels/simd/instantiate.js';
export { isValidUtf16, utf16Boundary, utf16SequenceAt, utf16ToUtf8 } from './utf16.js';
