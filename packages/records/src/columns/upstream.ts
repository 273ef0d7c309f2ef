// When nginx retries a request, it logs a time or a size for each attempt, as in `0.004, 0.012 : 0.001`.
import { ascii, type ByteString, some } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { SPACE } from '../scan/ascii.js';

/** Returns whether a column has that kind of value, in a log of any format. A list of statuses has no sum. */
export const isPerAttempt = (name: string | undefined): boolean =>
  /upstream_(\w+_time|bytes_\w+|response_length)$/.test(name ?? '');

/** Returns the sum of such a list, or `-` if no attempt has a value. Any other field is returned as it is. */
export function sumOfAttempts(field: ByteString): ByteString {
  const parts = some(field, (byte) => byte === SPACE) ? latin1String(field).split(/, | : /) : [];
  if (parts.length < 2 || !parts.every((part) => /^(-|\d{1,12}(\.\d{1,3})?)$/.test(part)))
    return field;
  const thousandths = parts.filter((part) => part !== '-').map((part) => Math.round(1000 * +part));
  return ascii(thousandths.length > 0 ? String(thousandths.reduce((a, b) => a + b) / 1000) : '-');
}
