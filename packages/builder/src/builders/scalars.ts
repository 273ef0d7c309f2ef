// Each encoder of `encoders/table.ts`, as a function that returns a builder. A value that does not fit
// throws.
import { Builder } from '../builder.js';
import { PRIM } from '../instruction.js';
import type { BoundedPrim } from '../encoders/encoder.js';
import * as table from '../encoders/table.js';

function asBuilder<T>(prim: BoundedPrim<T>): (value: T) => Builder {
  const { check } = prim;
  return (value) => {
    check(value);
    return Builder.of(PRIM, prim, value);
  };
}

/** Converts a one-byte character to its code when the builder is created, rather than on every run. */
function asCharBuilder({ check }: BoundedPrim<string>): (value: string) => Builder {
  return (value) => {
    check(value);
    return Builder.of(PRIM, table.word8, value.charCodeAt(0));
  };
}

/** A signed byte. */
export const int8 = /* @__PURE__ */ asBuilder(table.int8);
/** An unsigned byte. */
export const word8 = /* @__PURE__ */ asBuilder(table.word8);
/** A signed 16-bit integer, big-endian. */
export const int16BE = /* @__PURE__ */ asBuilder(table.int16BE);
/** A signed 32-bit integer, big-endian. */
export const int32BE = /* @__PURE__ */ asBuilder(table.int32BE);
/** A signed 64-bit integer, big-endian. */
export const int64BE = /* @__PURE__ */ asBuilder(table.int64BE);
/** An unsigned 16-bit integer, big-endian. */
export const word16BE = /* @__PURE__ */ asBuilder(table.word16BE);
/** An unsigned 32-bit integer, big-endian. */
export const word32BE = /* @__PURE__ */ asBuilder(table.word32BE);
/** An unsigned 64-bit integer, big-endian. */
export const word64BE = /* @__PURE__ */ asBuilder(table.word64BE);
/** The nearest 32-bit float, big-endian. */
export const floatBE = /* @__PURE__ */ asBuilder(table.floatBE);
/** A 64-bit float, big-endian. */
export const doubleBE = /* @__PURE__ */ asBuilder(table.doubleBE);
/** A signed 16-bit integer, little-endian. */
export const int16LE = /* @__PURE__ */ asBuilder(table.int16LE);
/** A signed 32-bit integer, little-endian. */
export const int32LE = /* @__PURE__ */ asBuilder(table.int32LE);
/** A signed 64-bit integer, little-endian. */
export const int64LE = /* @__PURE__ */ asBuilder(table.int64LE);
/** An unsigned 16-bit integer, little-endian. */
export const word16LE = /* @__PURE__ */ asBuilder(table.word16LE);
/** An unsigned 32-bit integer, little-endian. */
export const word32LE = /* @__PURE__ */ asBuilder(table.word32LE);
/** An unsigned 64-bit integer, little-endian. */
export const word64LE = /* @__PURE__ */ asBuilder(table.word64LE);
/** The nearest 32-bit float, little-endian. */
export const floatLE = /* @__PURE__ */ asBuilder(table.floatLE);
/** A 64-bit float, little-endian. */
export const doubleLE = /* @__PURE__ */ asBuilder(table.doubleLE);
/** A signed 24-bit integer, big-endian. */
export const int24BE = /* @__PURE__ */ asBuilder(table.int24BE);
/** A signed 24-bit integer, little-endian. */
export const int24LE = /* @__PURE__ */ asBuilder(table.int24LE);
/** An unsigned 24-bit integer, big-endian. */
export const word24BE = /* @__PURE__ */ asBuilder(table.word24BE);
/** An unsigned 24-bit integer, little-endian. */
export const word24LE = /* @__PURE__ */ asBuilder(table.word24LE);
/** A signed 48-bit integer, big-endian. */
export const int48BE = /* @__PURE__ */ asBuilder(table.int48BE);
/** A signed 48-bit integer, little-endian. */
export const int48LE = /* @__PURE__ */ asBuilder(table.int48LE);
/** An unsigned 48-bit integer, big-endian. */
export const word48BE = /* @__PURE__ */ asBuilder(table.word48BE);
/** An unsigned 48-bit integer, little-endian. */
export const word48LE = /* @__PURE__ */ asBuilder(table.word48LE);
/** A signed 16-bit integer, in this machine's byte order. */
export const int16Host = /* @__PURE__ */ asBuilder(table.int16Host);
/** A signed 32-bit integer, in this machine's byte order. */
export const int32Host = /* @__PURE__ */ asBuilder(table.int32Host);
/** A signed 64-bit integer, in this machine's byte order. */
export const int64Host = /* @__PURE__ */ asBuilder(table.int64Host);
/** An unsigned 16-bit integer, in this machine's byte order. */
export const word16Host = /* @__PURE__ */ asBuilder(table.word16Host);
/** An unsigned 32-bit integer, in this machine's byte order. */
export const word32Host = /* @__PURE__ */ asBuilder(table.word32Host);
/** An unsigned 64-bit integer, in this machine's byte order. */
export const word64Host = /* @__PURE__ */ asBuilder(table.word64Host);
/** The nearest 32-bit float, in this machine's byte order. */
export const floatHost = /* @__PURE__ */ asBuilder(table.floatHost);
/** A 64-bit float, in this machine's byte order. */
export const doubleHost = /* @__PURE__ */ asBuilder(table.doubleHost);
/** A signed safe integer in 64 bits, in this machine's byte order. */
export const intHost = /* @__PURE__ */ asBuilder(table.intHost);
/** An unsigned safe integer in 64 bits, in this machine's byte order. */
export const wordHost = /* @__PURE__ */ asBuilder(table.wordHost);
/** An unsigned safe integer as LEB128. */
export const varint = /* @__PURE__ */ asBuilder(table.varint);
/** A safe integer as signed LEB128. This is not the zigzag form. */
export const signedVarint = /* @__PURE__ */ asBuilder(table.signedVarint);
/** An unsigned 64-bit integer as LEB128. */
export const varint64 = /* @__PURE__ */ asBuilder(table.varint64);
/** A 64-bit integer as signed LEB128. */
export const signedVarint64 = /* @__PURE__ */ asBuilder(table.signedVarint64);
/** A safe integer in the zigzag form of protobuf's `sint32` and `sint64`. */
export const zigzag = /* @__PURE__ */ asBuilder(table.zigzag);
/** A 64-bit integer in the zigzag form. */
export const zigzag64 = /* @__PURE__ */ asBuilder(table.zigzag64);
/** Protobuf's `int32` or an enum, where a negative number takes ten bytes. */
export const protobufInt32 = /* @__PURE__ */ asBuilder(table.protobufInt32);
/** Protobuf's `int64`, where a negative number takes ten bytes. */
export const protobufInt64 = /* @__PURE__ */ asBuilder(table.protobufInt64);
/** A signed 8-bit integer, in decimal. */
export const int8Dec = /* @__PURE__ */ asBuilder(table.int8Dec);
/** A signed 16-bit integer, in decimal. */
export const int16Dec = /* @__PURE__ */ asBuilder(table.int16Dec);
/** A signed 32-bit integer, in decimal. */
export const int32Dec = /* @__PURE__ */ asBuilder(table.int32Dec);
/** A signed 64-bit integer, in decimal. */
export const int64Dec = /* @__PURE__ */ asBuilder(table.int64Dec);
/** A signed safe integer, in decimal. */
export const intDec = /* @__PURE__ */ asBuilder(table.intDec);
/** An unsigned 8-bit integer, in decimal. */
export const word8Dec = /* @__PURE__ */ asBuilder(table.word8Dec);
/** An unsigned 16-bit integer, in decimal. */
export const word16Dec = /* @__PURE__ */ asBuilder(table.word16Dec);
/** An unsigned 32-bit integer, in decimal. */
export const word32Dec = /* @__PURE__ */ asBuilder(table.word32Dec);
/** An unsigned 64-bit integer, in decimal. */
export const word64Dec = /* @__PURE__ */ asBuilder(table.word64Dec);
/** An unsigned safe integer, in decimal. */
export const wordDec = /* @__PURE__ */ asBuilder(table.wordDec);
/** The nearest 32-bit float, with the fewest digits that identify it, in the notation of `doubleDec`. */
export const floatDec = /* @__PURE__ */ asBuilder(table.floatDec);
/** A number as JavaScript prints it, but `-0` keeps its sign. */
export const doubleDec = /* @__PURE__ */ asBuilder(table.doubleDec);
/** An unsigned 8-bit integer, in as few lower-case hex digits as it needs. */
export const word8Hex = /* @__PURE__ */ asBuilder(table.word8Hex);
/** An unsigned 16-bit integer, in as few lower-case hex digits as it needs. */
export const word16Hex = /* @__PURE__ */ asBuilder(table.word16Hex);
/** An unsigned 32-bit integer, in as few lower-case hex digits as it needs. */
export const word32Hex = /* @__PURE__ */ asBuilder(table.word32Hex);
/** An unsigned 64-bit integer, in as few lower-case hex digits as it needs. */
export const word64Hex = /* @__PURE__ */ asBuilder(table.word64Hex);
/** An unsigned safe integer, in as few lower-case hex digits as it needs. */
export const wordHex = /* @__PURE__ */ asBuilder(table.wordHex);
/** A signed 8-bit integer, as its bits in 2 hex digits. */
export const int8HexFixed = /* @__PURE__ */ asBuilder(table.int8HexFixed);
/** A signed 16-bit integer, as its bits in 4 hex digits. */
export const int16HexFixed = /* @__PURE__ */ asBuilder(table.int16HexFixed);
/** A signed 32-bit integer, as its bits in 8 hex digits. */
export const int32HexFixed = /* @__PURE__ */ asBuilder(table.int32HexFixed);
/** A signed 64-bit integer, as its bits in 16 hex digits. */
export const int64HexFixed = /* @__PURE__ */ asBuilder(table.int64HexFixed);
/** An unsigned 8-bit integer, as its bits in 2 hex digits. */
export const word8HexFixed = /* @__PURE__ */ asBuilder(table.word8HexFixed);
/** An unsigned 16-bit integer, as its bits in 4 hex digits. */
export const word16HexFixed = /* @__PURE__ */ asBuilder(table.word16HexFixed);
/** An unsigned 32-bit integer, as its bits in 8 hex digits. */
export const word32HexFixed = /* @__PURE__ */ asBuilder(table.word32HexFixed);
/** An unsigned 64-bit integer, as its bits in 16 hex digits. */
export const word64HexFixed = /* @__PURE__ */ asBuilder(table.word64HexFixed);
/** The bits of the nearest 32-bit float, in 8 hex digits. */
export const floatHexFixed = /* @__PURE__ */ asBuilder(table.floatHexFixed);
/** The bits of a 64-bit float, in 16 hex digits. */
export const doubleHexFixed = /* @__PURE__ */ asBuilder(table.doubleHexFixed);
/** An ASCII character. */
export const char7 = /* @__PURE__ */ asCharBuilder(table.char7);
/** A Latin-1 character. */
export const char8 = /* @__PURE__ */ asCharBuilder(table.char8);
/** One code point as UTF-8. */
export const charUtf8 = /* @__PURE__ */ asBuilder(table.charUtf8);
