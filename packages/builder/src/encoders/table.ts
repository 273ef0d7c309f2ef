// The one list of encoders. `/prim` exports it, and both faces are made from it.
import { isChar7, isChar8, isScalar, putChar, putScalar } from './characters.js';
import {
  bounded,
  fixed,
  isDouble,
  isFloat,
  isInt,
  isInt16,
  isInt24,
  isInt32,
  isInt48,
  isInt64,
  isInt8,
  isWord,
  isWord16,
  isWord24,
  isWord32,
  isWord48,
  isWord64,
  isWord8,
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
  putWideDecimal,
  putZigzag,
} from './writes.js';

/** A signed byte. */
export const int8 = /* @__PURE__ */ fixed(1, isInt8, put8);
/** An unsigned byte. */
export const word8 = /* @__PURE__ */ fixed(1, isWord8, put8);
/** A signed 16-bit integer, big-endian. */
export const int16BE = /* @__PURE__ */ fixed(2, isInt16, put16BE);
/** A signed 32-bit integer, big-endian. */
export const int32BE = /* @__PURE__ */ fixed(4, isInt32, put32BE);
/** A signed 64-bit integer, big-endian. */
export const int64BE = /* @__PURE__ */ fixed(8, isInt64, put64BE);
/** An unsigned 16-bit integer, big-endian. */
export const word16BE = /* @__PURE__ */ fixed(2, isWord16, put16BE);
/** An unsigned 32-bit integer, big-endian. */
export const word32BE = /* @__PURE__ */ fixed(4, isWord32, put32BE);
/** An unsigned 64-bit integer, big-endian. */
export const word64BE = /* @__PURE__ */ fixed(8, isWord64, put64BE);
/** The nearest 32-bit float, big-endian. */
export const floatBE = /* @__PURE__ */ fixed(4, isFloat, putFloatBE);
/** A 64-bit float, big-endian. */
export const doubleBE = /* @__PURE__ */ fixed(8, isDouble, putDoubleBE);
/** A signed 16-bit integer, little-endian. */
export const int16LE = /* @__PURE__ */ fixed(2, isInt16, put16LE);
/** A signed 32-bit integer, little-endian. */
export const int32LE = /* @__PURE__ */ fixed(4, isInt32, put32LE);
/** A signed 64-bit integer, little-endian. */
export const int64LE = /* @__PURE__ */ fixed(8, isInt64, put64LE);
/** An unsigned 16-bit integer, little-endian. */
export const word16LE = /* @__PURE__ */ fixed(2, isWord16, put16LE);
/** An unsigned 32-bit integer, little-endian. */
export const word32LE = /* @__PURE__ */ fixed(4, isWord32, put32LE);
/** An unsigned 64-bit integer, little-endian. */
export const word64LE = /* @__PURE__ */ fixed(8, isWord64, put64LE);
/** The nearest 32-bit float, little-endian. */
export const floatLE = /* @__PURE__ */ fixed(4, isFloat, putFloatLE);
/** A 64-bit float, little-endian. */
export const doubleLE = /* @__PURE__ */ fixed(8, isDouble, putDoubleLE);
/** A signed 24-bit integer, big-endian. */
export const int24BE = /* @__PURE__ */ fixed(3, isInt24, put24BE);
/** A signed 24-bit integer, little-endian. */
export const int24LE = /* @__PURE__ */ fixed(3, isInt24, put24LE);
/** An unsigned 24-bit integer, big-endian. */
export const word24BE = /* @__PURE__ */ fixed(3, isWord24, put24BE);
/** An unsigned 24-bit integer, little-endian. */
export const word24LE = /* @__PURE__ */ fixed(3, isWord24, put24LE);
/** A signed 48-bit integer, big-endian. */
export const int48BE = /* @__PURE__ */ fixed(6, isInt48, put48BE);
/** A signed 48-bit integer, little-endian. */
export const int48LE = /* @__PURE__ */ fixed(6, isInt48, put48LE);
/** An unsigned 48-bit integer, big-endian. */
export const word48BE = /* @__PURE__ */ fixed(6, isWord48, put48BE);
/** An unsigned 48-bit integer, little-endian. */
export const word48LE = /* @__PURE__ */ fixed(6, isWord48, put48LE);
/** A signed 16-bit integer, in this machine's byte order. */
export const int16Host = /* @__PURE__ */ fixed(2, isInt16, LITTLE_ENDIAN ? put16LE : put16BE);
/** A signed 32-bit integer, in this machine's byte order. */
export const int32Host = /* @__PURE__ */ fixed(4, isInt32, LITTLE_ENDIAN ? put32LE : put32BE);
/** A signed 64-bit integer, in this machine's byte order. */
export const int64Host = /* @__PURE__ */ fixed(8, isInt64, LITTLE_ENDIAN ? put64LE : put64BE);
/** An unsigned 16-bit integer, in this machine's byte order. */
export const word16Host = /* @__PURE__ */ fixed(2, isWord16, LITTLE_ENDIAN ? put16LE : put16BE);
/** An unsigned 32-bit integer, in this machine's byte order. */
export const word32Host = /* @__PURE__ */ fixed(4, isWord32, LITTLE_ENDIAN ? put32LE : put32BE);
/** An unsigned 64-bit integer, in this machine's byte order. */
export const word64Host = /* @__PURE__ */ fixed(8, isWord64, LITTLE_ENDIAN ? put64LE : put64BE);
/** The nearest 32-bit float, in this machine's byte order. */
export const floatHost = /* @__PURE__ */ fixed(4, isFloat, LITTLE_ENDIAN ? putFloatLE : putFloatBE);
/** A 64-bit float, in this machine's byte order. */
export const doubleHost = /* @__PURE__ */ fixed(
  8,
  isDouble,
  LITTLE_ENDIAN ? putDoubleLE : putDoubleBE,
);
/** A signed safe integer in 64 bits, in this machine's byte order. */
export const intHost = /* @__PURE__ */ fixed<number>(8, isInt, LITTLE_ENDIAN ? put64LE : put64BE);
/** An unsigned safe integer in 64 bits, in this machine's byte order. */
export const wordHost = /* @__PURE__ */ fixed<number>(8, isWord, LITTLE_ENDIAN ? put64LE : put64BE);
/** An unsigned safe integer as LEB128. */
export const varint = /* @__PURE__ */ bounded<number>(8, isWord, /* @__PURE__ */ leb128(0));
/** A safe integer as signed LEB128. This is not the zigzag form. */
export const signedVarint = /* @__PURE__ */ bounded<number>(8, isInt, /* @__PURE__ */ leb128(-64));
/** An unsigned 64-bit integer as LEB128. */
export const varint64 = /* @__PURE__ */ bounded(10, isWord64, /* @__PURE__ */ leb128(0));
/** A 64-bit integer as signed LEB128. */
export const signedVarint64 = /* @__PURE__ */ bounded(10, isInt64, /* @__PURE__ */ leb128(-64));
/** A safe integer in the zigzag form of protobuf's `sint32` and `sint64`. */
export const zigzag = /* @__PURE__ */ bounded<number>(8, isInt, putZigzag);
/** A 64-bit integer in the zigzag form. */
export const zigzag64 = /* @__PURE__ */ bounded(10, isInt64, putZigzag);
/** A signed 8-bit integer, in decimal. */
export const int8Dec = /* @__PURE__ */ bounded(4, isInt8, putDecimal);
/** A signed 16-bit integer, in decimal. */
export const int16Dec = /* @__PURE__ */ bounded(6, isInt16, putDecimal);
/** A signed 32-bit integer, in decimal. */
export const int32Dec = /* @__PURE__ */ bounded(11, isInt32, putDecimal);
/** A signed 64-bit integer, in decimal. */
export const int64Dec = /* @__PURE__ */ bounded(20, isInt64, putWideDecimal);
/** A signed safe integer, in decimal. */
export const intDec = /* @__PURE__ */ bounded(17, isInt, putDecimal);
/** An unsigned 8-bit integer, in decimal. */
export const word8Dec = /* @__PURE__ */ bounded(3, isWord8, putDecimal);
/** An unsigned 16-bit integer, in decimal. */
export const word16Dec = /* @__PURE__ */ bounded(5, isWord16, putDecimal);
/** An unsigned 32-bit integer, in decimal. */
export const word32Dec = /* @__PURE__ */ bounded(10, isWord32, putDecimal);
/** An unsigned 64-bit integer, in decimal. */
export const word64Dec = /* @__PURE__ */ bounded(20, isWord64, putWideDecimal);
/** An unsigned safe integer, in decimal. */
export const wordDec = /* @__PURE__ */ bounded(16, isWord, putDecimal);
/** The fewest digits that identify the nearest 32-bit float, laid out as `doubleDec` does. */
export const floatDec = /* @__PURE__ */ bounded(22, isFloat, (value, data, at) =>
  putAscii(doubleText(shortestFloat(value)), data, at),
);
/** A number as JavaScript prints it, but `-0` keeps its sign. */
export const doubleDec = /* @__PURE__ */ bounded(25, isDouble, (value, data, at) =>
  putAscii(doubleText(value), data, at),
);
/** An unsigned 8-bit integer, in as few lower-case hex digits as it needs. */
export const word8Hex = /* @__PURE__ */ bounded<number>(2, isWord8, putHex);
/** An unsigned 16-bit integer, in as few lower-case hex digits as it needs. */
export const word16Hex = /* @__PURE__ */ bounded<number>(4, isWord16, putHex);
/** An unsigned 32-bit integer, in as few lower-case hex digits as it needs. */
export const word32Hex = /* @__PURE__ */ bounded<number>(8, isWord32, putHex);
/** An unsigned 64-bit integer, in as few lower-case hex digits as it needs. */
export const word64Hex = /* @__PURE__ */ bounded(16, isWord64, putHex);
/** An unsigned safe integer, in as few lower-case hex digits as it needs. */
export const wordHex = /* @__PURE__ */ bounded<number>(14, isWord, putHex);
/** A signed 8-bit integer, as its bits in 2 hex digits. */
export const int8HexFixed = /* @__PURE__ */ fixed(2, isInt8, /* @__PURE__ */ inHex(put8));
/** A signed 16-bit integer, as its bits in 4 hex digits. */
export const int16HexFixed = /* @__PURE__ */ fixed(4, isInt16, /* @__PURE__ */ inHex(put16BE));
/** A signed 32-bit integer, as its bits in 8 hex digits. */
export const int32HexFixed = /* @__PURE__ */ fixed(8, isInt32, /* @__PURE__ */ inHex(put32BE));
/** A signed 64-bit integer, as its bits in 16 hex digits. */
export const int64HexFixed = /* @__PURE__ */ fixed(16, isInt64, /* @__PURE__ */ inHex(put64BE));
/** An unsigned 8-bit integer, as its bits in 2 hex digits. */
export const word8HexFixed = /* @__PURE__ */ fixed(2, isWord8, /* @__PURE__ */ inHex(put8));
/** An unsigned 16-bit integer, as its bits in 4 hex digits. */
export const word16HexFixed = /* @__PURE__ */ fixed(4, isWord16, /* @__PURE__ */ inHex(put16BE));
/** An unsigned 32-bit integer, as its bits in 8 hex digits. */
export const word32HexFixed = /* @__PURE__ */ fixed(8, isWord32, /* @__PURE__ */ inHex(put32BE));
/** An unsigned 64-bit integer, as its bits in 16 hex digits. */
export const word64HexFixed = /* @__PURE__ */ fixed(16, isWord64, /* @__PURE__ */ inHex(put64BE));
/** The bits of the nearest 32-bit float, in 8 hex digits. */
export const floatHexFixed = /* @__PURE__ */ fixed(8, isFloat, /* @__PURE__ */ inHex(putFloatBE));
/** The bits of a 64-bit float, in 16 hex digits. */
export const doubleHexFixed = /* @__PURE__ */ fixed(
  16,
  isDouble,
  /* @__PURE__ */ inHex(putDoubleBE),
);
/** An ASCII character. */
export const char7 = /* @__PURE__ */ fixed(1, isChar7, putChar);
/** A Latin-1 character. */
export const char8 = /* @__PURE__ */ fixed(1, isChar8, putChar);
/** One code point as UTF-8. */
export const charUtf8 = /* @__PURE__ */ bounded(4, isScalar, putScalar);
