// Decides whether a sample is a web server's log in the combined format, with or without a virtual host.
import * as B from '@bytestring/bytes-core';
import type { RawRecord } from '../scan/raw-record.js';
import type { Dialect } from '../dialect.js';
import { SEARCHED_LENGTH } from '../detect/log-lines.js';
import { accessLog, accessLogPattern } from '../formats/log-pattern/access-log.js';
import { patternFormat } from '../formats/log-pattern/splitter.js';
import { isAddress } from '../formats/log-pattern/user.js';
import { rowsOf, splitterFor } from './log-sample.js';
import type { Finding } from '../detect/reasons.js';
import { MIN_MATCHING_SHARE } from '../detect/sample.js';

/**
 * Two leading addresses could be a client and a proxy in either order, so the first field must be a host
 * name or have a port.
 */
function countVirtualHosts(lines: readonly RawRecord[], dialect: Dialect): number {
  const rows = rowsOf(lines, splitterFor(dialect, ['vhost', 'host']));
  const hasName = ([vhost]: string[]): boolean =>
    vhost !== '-' && (!isAddress(vhost!) || /^[\d.]+:\d+$/.test(vhost!));
  const hasClient = ([, host]: string[]): boolean => isAddress(host!.split(' ')[0]!);
  return rows.some(hasName) && rows.some(hasClient) ? rows.length : 0;
}

export function recognizeAccessLog(lines: readonly RawRecord[]): Finding | undefined {
  const afterTime = B.ascii('] "');
  if (!lines.some(({ text }) => B.includes(B.take(text, SEARCHED_LENGTH), afterTime)))
    return undefined;
  const plain = rowsOf(lines, splitterFor(accessLog, [])).length;
  const withHost = { format: patternFormat(accessLogPattern(true)) };
  const virtual = plain === lines.length ? 0 : countVirtualHosts(lines, withHost);
  if (Math.max(plain, virtual) < MIN_MATCHING_SHARE * lines.length) return undefined;
  return virtual > plain
    ? { options: withHost, message: 'The lines match an access log, with a virtual host in front.' }
    : { options: accessLog, message: 'The lines match an access log.' };
}
