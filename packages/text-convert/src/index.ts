/**
 * Conversions between the string-like types, and strict encodings.
 *
 * @module
 */
export { isText, type Text } from './types/text.js';
export { isLazyText, LazyText } from './types/lazy-text.js';
export { isTextBuilder, TextBuilder } from './types/text-builder.js';
export { CaseInsensitive, isCaseInsensitive } from './types/case-insensitive.js';
export {
  accepting,
  asByteString,
  asByteStringBuilder,
  asCaseInsensitive,
  asLazyByteString,
  asLazyText,
  asShortByteString,
  asString,
  asText,
  asTextBuilder,
  convert,
  type Targets,
  toLazy,
  toStrict,
} from './types/textual.js';
export type { BytesLike, TextLike, Textual } from './coding/flavours.js';

export type { Charset } from './encodings/charset.js';
export type { Encoding, EncodingName } from './encodings/labels.js';
export { type Coder, type StrictBytes, toTransformStream } from './coding/coder.js';
export {
  createDecoder,
  createTranscoder,
  decode,
  decodeLazy,
  type DecodeOptions,
  decodeUtf8,
  decodeUtf8Lenient,
  type InvalidBytes,
  tryDecode,
} from './coding/decoding.js';
export * from './coding/encoding.js';
export * from './sniffing/file-types.js';
export * from './sniffing/encodings.js';
export * from './binary/index.js';
