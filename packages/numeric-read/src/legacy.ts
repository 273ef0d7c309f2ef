/**
 * Readers that wrap on overflow, for programs that have not yet migrated to the checked readers.
 *
 * @module
 */
import type { ByteString } from '@bytestring/bytes-core';
import { warnDeprecated } from '@bytestring/bytes-core/extend';
import { readInteger, readNatural } from './strict/integers.js';
import type { Read } from './outcomes.js';

function wrapped(bytes: ByteString, signed: boolean, bits: number): Read<bigint> | undefined {
  warnDeprecated(
    'BYTESTRING_DEP002',
    'The readers of @bytestring/numeric-read/legacy wrap on overflow. Use those of @bytestring/numeric-read.',
  );
  const result = signed ? readInteger(bytes) : readNatural(bytes);
  return (
    result && {
      value: signed ? BigInt.asIntN(bits, result.value) : BigInt.asUintN(bits, result.value),
      rest: result.rest,
    }
  );
}

function asNumber(result: Read<bigint> | undefined): Read<number> | undefined {
  return result && { value: Number(result.value), rest: result.rest };
}

/** @deprecated It wraps at 64 bits, then rounds. Use `readInt` from `@bytestring/numeric-read`. */
export function readInt(bytes: ByteString): Read<number> | undefined {
  return asNumber(wrapped(bytes, true, 64));
}

/** @deprecated It wraps at 8 bits. Use `readInt8` from `@bytestring/numeric-read`. */
export function readInt8(bytes: ByteString): Read<number> | undefined {
  return asNumber(wrapped(bytes, true, 8));
}

/** @deprecated It wraps at 16 bits. Use `readInt16` from `@bytestring/numeric-read`. */
export function readInt16(bytes: ByteString): Read<number> | undefined {
  return asNumber(wrapped(bytes, true, 16));
}

/** @deprecated It wraps at 32 bits. Use `readInt32` from `@bytestring/numeric-read`. */
export function readInt32(bytes: ByteString): Read<number> | undefined {
  return asNumber(wrapped(bytes, true, 32));
}

/** @deprecated It wraps at 64 bits. Use `readInt64` from `@bytestring/numeric-read`. */
export function readInt64(bytes: ByteString): Read<bigint> | undefined {
  return wrapped(bytes, true, 64);
}

/** @deprecated It wraps at 64 bits, then rounds. Use `readWord` from `@bytestring/numeric-read`. */
export function readWord(bytes: ByteString): Read<number> | undefined {
  return asNumber(wrapped(bytes, false, 64));
}

/** @deprecated It wraps at 8 bits. Use `readWord8` from `@bytestring/numeric-read`. */
export function readWord8(bytes: ByteString): Read<number> | undefined {
  return asNumber(wrapped(bytes, false, 8));
}

/** @deprecated It wraps at 16 bits. Use `readWord16` from `@bytestring/numeric-read`. */
export function readWord16(bytes: ByteString): Read<number> | undefined {
  return asNumber(wrapped(bytes, false, 16));
}

/** @deprecated It wraps at 32 bits. Use `readWord32` from `@bytestring/numeric-read`. */
export function readWord32(bytes: ByteString): Read<number> | undefined {
  return asNumber(wrapped(bytes, false, 32));
}

/** @deprecated It wraps at 64 bits. Use `readWord64` from `@bytestring/numeric-read`. */
export function readWord64(bytes: ByteString): Read<bigint> | undefined {
  return wrapped(bytes, false, 64);
}
