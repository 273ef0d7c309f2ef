// The grammar of one line of syslog.
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { type Span, span } from '../../scan/raw-record.js';
import { FULL_WIDTH, MAX_HEADER_LENGTH, PLAIN_WIDTH, PRIORITY_WIDTH } from './cells.js';

/** The names of the cells, which are also those of the groups below. */
export const NAMES = ['time', 'host', 'program', 'pid', 'message', 'priority', 'msgid', 'data'];

function compile(): RegExp[] {
  const field = (name: string): string => `(?:-|(?<${name}>[^ ]+)) `;
  const priority = String.raw`<(?<priority>\d{1,3})>`;
  const element = String.raw`\[[^\]"]*(?:"[^"\\]*(?:\\[^][^"\\]*)*"[^\]"]*)*\]`;
  const header = ['time', 'host', 'program', 'pid', 'msgid'].map(field).join('');
  const time = String.raw`[A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d(?:\.\d+)?|\d{4}-\d\d-\d\dT[^ ]*`;
  // A name with spaces, as on macOS, is told from the message only by the process ID after it.
  const program = String.raw`[^ :[]+|[^ :[][^:[]{1,47}(?=\[\d+\]: )`;
  const tag = String.raw`(?<program>${program})(?:\[(?<pid>[^\] ]*)\]:?|:)(?: |$)`;
  return [
    String.raw`^${priority}1 ${header}(?:-|(?<data>(?:${element})+))(?: (?:\xef\xbb\xbf)?|$)`,
    String.raw`^(?:${priority})?(?<time>${time}) (?<host>[^ ]+) (?=[^])(?:${tag})?`,
  ].map((source) => new RegExp(source, 'd'));
}

let forms: RegExp[] | undefined;

/** Returns as many cells as the line's form has, or `undefined` if the line is not syslog. */
export function splitLine(line: ByteString): Span[] | undefined {
  const text = latin1String(line.slice(0, MAX_HEADER_LENGTH));
  const [structured, plain] = (forms ??= compile());
  const full = structured!.exec(text);
  const match = full ?? plain!.exec(text);
  if (!match) return undefined;
  const bounds: Record<string, readonly [number, number] | undefined> = {
    ...match.indices!.groups,
    message: [match[0].length, line.length],
  };
  const width = full ? FULL_WIDTH : bounds.priority ? PRIORITY_WIDTH : PLAIN_WIDTH;
  return NAMES.slice(0, width).map((name) => span(...(bounds[name] ?? ([0, 0] as const))));
}
