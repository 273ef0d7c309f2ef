// The tables with which `translate` changes the case of ASCII letters.
import { type ByteString, pack } from '@bytestring/bytes-core';
import { lowerByte, upperByte } from './classes.js';

const tableOf = (fn: (byte: number) => number): ByteString =>
  pack(Array.from({ length: 256 }, (_, byte) => fn(byte)));

export const TO_LOWER = /* @__PURE__ */ tableOf(lowerByte);
export const TO_UPPER = /* @__PURE__ */ tableOf(upperByte);
