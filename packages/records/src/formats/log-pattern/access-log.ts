import type { Dialect } from '../../dialect.js';
import type { LogColumn, LogPattern, Step } from './pattern.js';
import { patternFormat } from './splitter.js';

/**
 * Returns the pattern `%h %l %u %t "%r" %>s %b "%{Referer}i" "%{User-Agent}i"`, whose last two fields may
 * be absent. Its steps are written out here, so that a bundle includes the pattern compiler only if the
 * program calls `logFormat`. A virtual host before each line becomes the twelfth column, `vhost`.
 */
export function accessLogPattern(hasVirtualHost = false): LogPattern {
  const quoted = { content: 'text', inQuotes: true, mayBeEmpty: true } as const;
  const steps: Step[] = [
    ...(hasVirtualHost ? [{ name: 'vhost', content: 'word', after: ' ' } as const] : []),
    { name: 'host', content: 'list', after: ' ' },
    { name: 'ident', content: 'ident', after: ' ' },
    { name: 'user', content: 'user', after: ' [', anchor: '] "', stepsBack: 1 },
    { name: 'time', content: 'time', after: '] "' },
    { name: 'request', ...quoted, after: '" ' },
    { name: 'status', content: 'word', after: ' ' },
    { name: 'size', content: 'word', after: ' "', mayEndLine: true },
    { name: 'referer', ...quoted, after: '" "' },
    { name: 'agent', ...quoted, after: '"' },
  ];
  const stepOf = (name: string): number => steps.findIndex((step) => step.name === name);
  const columnOf = (name: string): LogColumn => ({
    names: [name],
    source: name === 'method' || name === 'path' || name === 'protocol' ? name : stepOf(name),
  });
  const listed = 'host ident user time method path protocol status size referer agent'.split(' ');
  return {
    prefix: '',
    steps,
    request: stepOf('request'),
    columns: [...listed, ...(hasVirtualHost ? ['vhost'] : [])].map(columnOf),
    hasExtras: true,
    aliases: [{ names: ['pathname'], source: 'path', cut: 'before query' }, columnOf('request')],
  };
}

/**
 * The dialect of the common and combined log formats of web servers. The columns are `host`, `ident`,
 * `user`, `time`, `method`, `path`, `protocol`, `status`, `size`, `referer` and `agent`. Two more are
 * available only by name: `pathname`, which is the path without its query, and `request`, which is the
 * whole request line. Any fields after the agent are `extra1`, `extra2` and so on. A part that a line does not
 * have is an empty field.
 *
 * @example
 * const log = utf8('::1 - - [17/May/2026:10:05:03 +0000] "GET /a?b=1 HTTP/1.1" 304 -');
 * const columns = { pathname: text(), size: optional(int()) };
 * [...recordsSync(log, columns, accessLog)]; // => [{ pathname: '/a', size: undefined }]
 */
export const accessLog: Dialect = /* @__PURE__ */ (() => ({
  format: patternFormat(accessLogPattern()),
}))();
