// The list of all encoders. `/prim` exports it, and both the builder functions and the methods of
// `ByteWriter` are derived from it.
import { checkChar7, checkChar8, checkScalar, putChar, putScalar } from './characters.js';
import {
  bounded,
  fixed,
  checkDouble,
  checkFloat,
  checkInt,
  checkInt16,
  checkInt24,
  checkInt32,
  checkInt48,
  checkInt64,
  checkInt8,
  checkWord,
  checkWord16,
  checkWord24,
  checkWord32,
  checkWord48,
  checkWord64,
  checkWord8,
} from './encoder.js';
import { doubleText, shortestFloat } from './float-text.js';
import {
  inHex,
  leb128,
  LITTLE_ENDIAN,
  put16BE,
  put16LE,
  put24BE,
  put24LE,
  put32BE,
  put32LE,
  put48BE,
  put48LE,
  put64BE,
  put64LE,
  put8,
  putAscii,
  putDecimal,
  putDoubleBE,
  putDoubleLE,
  putFloatBE,
  putFloatLE,
  putHex,
  putProtobufInt,
  putWideDecimal,
  putZigzag,
} from './writes.js';

/** A signed byte. */
export const int8 = /* @__PURE__ */ fixed(1, checkInt8, put8);
/** An unsigned byte. */
export const word8 = /* @__PURE__ */ fixed(1, checkWord8, put8);
/** A signed 16-bit integer, big-endian. */
export const int16BE = /* @__PURE__ */ fixed(2, checkInt16, put16BE);
/** A signed 32-bit integer, big-endian. */
export const int32BE = /* @__PURE__ */ fixed(4, checkInt32, put32BE);
/** A signed 64-bit integer, big-endian. */
export const int64BE = /* @__PURE__ */ fixed(8, checkInt64, put64BE);
/** An unsigned 16-bit integer, big-endian. */
export const word16BE = /* @__PURE__ */ fixed(2, checkWord16, put16BE);
/** An unsigned 32-bit integer, big-endian. */
export const word32BE = /* @__PURE__ */ fixed(4, checkWord32, put32BE);
/** An unsigned 64-bit integer, big-endian. */
export const word64BE = /* @__PURE__ */ fixed(8, checkWord64, put64BE);
/** The nearest 32-bit float, big-endian. */
export const floatBE = /* @__PURE__ */ fixed(4, checkFloat, putFloatBE);
/** A 64-bit float, big-endian. */
export const doubleBE = /* @__PURE__ */ fixed(8, checkDouble, putDoubleBE);
/** A signed 16-bit integer, little-endian. */
export const int16LE = /* @__PURE__ */ fixed(2, checkInt16, put16LE);
/** A signed 32-bit integer, little-endian. */
export const int32LE = /* @__PURE__ */ fixed(4, checkInt32, put32LE);
/** A signed 64-bit integer, little-endian. */
export const int64LE = /* @__PURE__ */ fixed(8, checkInt64, put64LE);
/** An unsigned 16-bit integer, little-endian. */
export const word16LE = /* @__PURE__ */ fixed(2, checkWord16, put16LE);
/** An unsigned 32-bit integer, little-endian. */
export const word32LE = /* @__PURE__ */ fixed(4, checkWord32, put32LE);
/** An unsigned 64-bit integer, little-endian. */
export const word64LE = /* @__PURE__ */ fixed(8, checkWord64, put64LE);
/** The nearest 32-bit float, little-endian. */
export const floatLE = /* @__PURE__ */ fixed(4, checkFloat, putFloatLE);
/** A 64-bit float, little-endian. */
export const doubleLE = /* @__PURE__ */ fixed(8, checkDouble, putDoubleLE);
/** A signed 24-bit integer, big-endian. */
export const int24BE = /* @__PURE__ */ fixed(3, checkInt24, put24BE);
/** A signed 24-bit integer, little-endian. */
export const int24LE = /* @__PURE__ */ fixed(3, checkInt24, put24LE);
/** An unsigned 24-bit integer, big-endian. */
export const word24BE = /* @__PURE__ */ fixed(3, checkWord24, put24BE);
/** An unsigned 24-bit integer, little-endian. */
export const word24LE = /* @__PURE__ */ fixed(3, checkWord24, put24LE);
/** A signed 48-bit integer, big-endian. */
export const int48BE = /* @__PURE__ */ fixed(6, checkInt48, put48BE);
/** A signed 48-bit integer, little-endian. */
export const int48LE = /* @__PURE__ */ fixed(6, checkInt48, put48LE);
/** An unsigned 48-bit integer, big-endian. */
export const word48BE = /* @__PURE__ */ fixed(6, checkWord48, put48BE);
/** An unsigned 48-bit integer, little-endian. */
export const word48LE = /* @__PURE__ */ fixed(6, checkWord48, put48LE);
/** A signed 16-bit integer, in this machine's byte order. */
export const int16Host = /* @__PURE__ */ fixed(2, checkInt16, LITTLE_ENDIAN ? put16LE : put16BE);
/** A signed 32-bit integer, in this machine's byte order. */
export const int32Host = /* @__PURE__ */ fixed(4, checkInt32, LITTLE_ENDIAN ? put32LE : put32BE);
/** A signed 64-bit integer, in this machine's byte order. */
export const int64Host = /* @__PURE__ */ fixed(8, checkInt64, LITTLE_ENDIAN ? put64LE : put64BE);
/** An unsigned 16-bit integer, in this machine's byte order. */
export const word16Host = /* @__PURE__ */ fixed(2, checkWord16, LITTLE_ENDIAN ? put16LE : put16BE);
/** An unsigned 32-bit integer, in this machine's byte order. */
export const word32Host = /* @__PURE__ */ fixed(4, checkWord32, LITTLE_ENDIAN ? put32LE : put32BE);
/** An unsigned 64-bit integer, in this machine's byte order. */
export const word64Host = /* @__PURE__ */ fixed(8, checkWord64, LITTLE_ENDIAN ? put64LE : put64BE);
/** The nearest 32-bit float, in this machine's byte order. */
export const floatHost = /* @__PURE__ */ fixed(
  4,
  checkFloat,
  LITTLE_ENDIAN ? putFloatLE : putFloatBE,
);
/** A 64-bit float, in this machine's byte order. */
export const doubleHost = /* @__PURE__ */ fixed(
  8,
  checkDouble,
  LITTLE_ENDIAN ? putDoubleLE : putDoubleBE,
);
/** A signed safe integer in 64 bits, in this machine's byte order. */
export const intHost = /* @__PURE__ */ fixed<number>(
  8,
  checkInt,
  LITTLE_ENDIAN ? put64LE : put64BE,
);
/** An unsigned safe integer in 64 bits, in this machine's byte order. */
export const wordHost = /* @__PURE__ */ fixed<number>(
  8,
  checkWord,
  LITTLE_ENDIAN ? put64LE : put64BE,
);
/** An unsigned safe integer as LEB128. */
export const varint = /* @__PURE__ */ bounded<number>(8, checkWord, /* @__PURE__ */ leb128(0));
/** A safe integer as signed LEB128. This is not the zigzag form. */
export const signedVarint = /* @__PURE__ */ bounded<number>(
  8,
  checkInt,
  /* @__PURE__ */ leb128(-64),
);
/** An unsigned 64-bit integer as LEB128. */
export const varint64 = /* @__PURE__ */ bounded(10, checkWord64, /* @__PURE__ */ leb128(0));
/** A 64-bit integer as signed LEB128. */
export const signedVarint64 = /* @__PURE__ */ bounded(10, checkInt64, /* @__PURE__ */ leb128(-64));
/** A safe integer in the zigzag form of protobuf's `sint32` and `sint64`. */
export const zigzag = /* @__PURE__ */ bounded<number>(8, checkInt, putZigzag);
/** A 64-bit integer in the zigzag form. */
export const zigzag64 = /* @__PURE__ */ bounded(10, checkInt64, putZigzag);
/** Protobuf's `int32` or an enum, where a negative number takes ten bytes. */
export const protobufInt32 = /* @__PURE__ */ bounded<number>(10, checkInt32, putProtobufInt);
/** Protobuf's `int64`, where a negative number takes ten bytes. */
export const protobufInt64 = /* @__PURE__ */ bounded(10, checkInt64, putProtobufInt);
/** A signed 8-bit integer, in decimal. */
export const int8Dec = /* @__PURE__ */ bounded(4, checkInt8, putDecimal);
/** A signed 16-bit integer, in decimal. */
export const int16Dec = /* @__PURE__ */ bounded(6, checkInt16, putDecimal);
/** A signed 32-bit integer, in decimal. */
export const int32Dec = /* @__PURE__ */ bounded(11, checkInt32, putDecimal);
/** A signed 64-bit integer, in decimal. */
export const int64Dec = /* @__PURE__ */ bounded(20, checkInt64, putWideDecimal);
/** A signed safe integer, in decimal. */
export const intDec = /* @__PURE__ */ bounded(17, checkInt, putDecimal);
/** An unsigned 8-bit integer, in decimal. */
export const word8Dec = /* @__PURE__ */ bounded(3, checkWord8, putDecimal);
/** An unsigned 16-bit integer, in decimal. */
export const word16Dec = /* @__PURE__ */ bounded(5, checkWord16, putDecimal);
/** An unsigned 32-bit integer, in decimal. */
export const word32Dec = /* @__PURE__ */ bounded(10, checkWord32, putDecimal);
/** An unsigned 64-bit integer, in decimal. */
export const word64Dec = /* @__PURE__ */ bounded(20, checkWord64, putWideDecimal);
/** An unsigned safe integer, in decimal. */
export const wordDec = /* @__PURE__ */ bounded(16, checkWord, putDecimal);
/** The nearest 32-bit float, with the fewest digits that identify it, in the notation of `doubleDec`. */
export const floatDec = /* @__PURE__ */ bounded(22, checkFloat, (value, data, at) =>
  putAscii(doubleText(shortestFloat(value)), data, at),
);
/** A number as JavaScript prints it, but `-0` keeps its sign. */
export const doubleDec = /* @__PURE__ */ bounded(25, checkDouble, (value, data, at) =>
  putAscii(doubleText(value), data, at),
);
/** An unsigned 8-bit integer, in as few lower-case hex digits as it needs. */
export const word8Hex = /* @__PURE__ */ bounded<number>(2, checkWord8, putHex);
/** An unsigned 16-bit integer, in as few lower-case hex digits as it needs. */
export const word16Hex = /* @__PURE__ */ bounded<number>(4, checkWord16, putHex);
/** An unsigned 32-bit integer, in as few lower-case hex digits as it needs. */
export const word32Hex = /* @__PURE__ */ bounded<number>(8, checkWord32, putHex);
/** An unsigned 64-bit integer, in as few lower-case hex digits as it needs. */
export const word64Hex = /* @__PURE__ */ bounded(16, checkWord64, putHex);
/** An unsigned safe integer, in as few lower-case hex digits as it needs. */
export const wordHex = /* @__PURE__ */ bounded<number>(14, checkWord, putHex);
/** A signed 8-bit integer, as its bits in 2 hex digits. */
export const int8HexFixed = /* @__PURE__ */ fixed(2, checkInt8, /* @__PURE__ */ inHex(put8));
/** A signed 16-bit integer, as its bits in 4 hex digits. */
export const int16HexFixed = /* @__PURE__ */ fixed(4, checkInt16, /* @__PURE__ */ inHex(put16BE));
/** A signed 32-bit integer, as its bits in 8 hex digits. */
export const int32HexFixed = /* @__PURE__ */ fixed(8, checkInt32, /* @__PURE__ */ inHex(put32BE));
/** A signed 64-bit integer, as its bits in 16 hex digits. */
export const int64HexFixed = /* @__PURE__ */ fixed(16, checkInt64, /* @__PURE__ */ inHex(put64BE));
/** An unsigned 8-bit integer, as its bits in 2 hex digits. */
export const word8HexFixed = /* @__PURE__ */ fixed(2, checkWord8, /* @__PURE__ */ inHex(put8));
/** An unsigned 16-bit integer, as its bits in 4 hex digits. */
export const word16HexFixed = /* @__PURE__ */ fixed(4, checkWord16, /* @__PURE__ */ inHex(put16BE));
/** An unsigned 32-bit integer, as its bits in 8 hex digits. */
export const word32HexFixed = /* @__PURE__ */ fixed(8, checkWord32, /* @__PURE__ */ inHex(put32BE));
/** An unsigned 64-bit integer, as its bits in 16 hex digits. */
export const word64HexFixed = /* @__PURE__ */ fixed(
  16,
  checkWord64,
  /* @__PURE__ */ inHex(put64BE),
);
/** The bits of the nearest 32-bit float, in 8 hex digits. */
export const floatHexFixed = /* @__PURE__ */ fixed(
  8,
  checkFloat,
  /* @__PURE__ */ inHex(putFloatBE),
);
/** The bits of a 64-bit float, in 16 hex digits. */
export const doubleHexFixed = /* @__PURE__ */ fixed(
  16,
  checkDouble,
  /* @__PURE__ */ inHex(putDoubleBE),
);
/** An ASCII character. */
export const char7 = /* @__PURE__ */ fixed(1, checkChar7, putChar);
/** A Latin-1 character. */
export const char8 = /* @__PURE__ */ fixed(1, checkChar8, putChar);
/** One code point as UTF-8. */
export const charUtf8 = /* @__PURE__ */ bounded(4, checkScalar, putScalar);
