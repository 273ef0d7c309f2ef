/**
 * The truncating `pack` of Haskell's bytestring, for programs that are being migrated.
 *
 * @module
 */
import type { ByteString } from '@bytestring/bytes-core';
import { checkString, warnDeprecated } from '@bytestring/bytes-core/extend';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';

/**
 * Keeps only the low eight bits of each code point, as Haskell's `pack` does.
 *
 * @deprecated It corrupts characters above U+00FF. Use `pack` or `packLossy` from `@bytestring/char8`.
 */
export function pack(text: string): ByteString {
  warnDeprecated(
    'BYTESTRING_DEP001',
    'pack from @bytestring/char8/legacy truncates characters above U+00FF. Use pack or packLossy from @bytestring/char8.',
  );
  return unsafeWrap(Uint8Array.from(checkString(text, 'pack'), (char) => char.codePointAt(0)!));
}
