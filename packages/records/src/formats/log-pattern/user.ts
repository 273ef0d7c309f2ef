// A user name may have spaces, so it would take in any fields that a pattern does not expect.
import { type ByteString, includes } from '@bytestring/bytes-core';
import { SPACE } from '../../core/ascii.js';

/** No server accepts a longer header, and this bounds the work. */
const LONGEST_USER = 65_536;

/** Whether a word is an IPv4 or IPv6 address, with or without a port, brackets or a comma after it. */
export const isAddress = (word: string): boolean =>
  /^\[?(\d{1,3}(\.\d{1,3}){3}|[\da-f]{0,4}(:[\da-f.]{0,15}){2,7})\]?(:\d+)?,?$/i.test(word);

/**
 * A name with spaces is refused if it has a lone `-`, an address, or a bracket that it does not close.
 * Those show a prefix that has shifted the fields, or a line that was cut and continued by the next.
 */
export function isPlausibleUser(user: ByteString, ident: ByteString): boolean {
  if (!includes(user, SPACE)) return true;
  if (user.length > LONGEST_USER || isAddress(String(ident))) return false;
  const text = String(user);
  const isCut = text.lastIndexOf(' [') > text.lastIndexOf(']');
  return !isCut && !text.split(' ').some((word) => word === '-' || isAddress(word));
}
