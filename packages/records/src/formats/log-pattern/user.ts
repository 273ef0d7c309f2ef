// A user name may have spaces, so without these checks it would absorb any fields that the pattern does not
// expect.
import { type ByteString, includes, toStringLossy } from '@bytestring/bytes-core';
import { SPACE } from '../../scan/ascii.js';

/** No server accepts a longer HTTP header, and the limit bounds the work. */
const MAX_USER_LENGTH = 65_536;

/**
 * Returns whether a word is an IPv4 or IPv6 address, with or without a port, brackets or a trailing comma.
 */
export const isAddress = (word: string): boolean =>
  /^\[?(\d{1,3}(\.\d{1,3}){3}|[\da-f]{0,4}(:[\da-f.]{0,15}){2,7})\]?(:\d+)?,?$/i.test(word);

/**
 * Returns false for a name with spaces that contains a lone `-`, an address or an unclosed bracket. These
 * show that a prefix has shifted the fields, or that a truncated line has run into the next one.
 */
export function isPlausibleUser(user: ByteString, ident: ByteString): boolean {
  if (!includes(user, SPACE)) return true;
  if (user.length > MAX_USER_LENGTH || isAddress(toStringLossy(ident))) return false;
  const text = toStringLossy(user);
  const isCut = text.lastIndexOf(' [') > text.lastIndexOf(']');
  return !isCut && !text.split(' ').some((word) => word === '-' || isAddress(word));
}
