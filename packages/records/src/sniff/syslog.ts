import { toStringLossy } from '@bytestring/bytes-core';
import { LEVELS } from '../detect/log-lines.js';
import type { Finding } from '../detect/reasons.js';
import { HOST, PLAIN_WIDTH, PROGRAM } from '../formats/syslog/cells.js';
import { isJournalNote, syslog } from '../formats/syslog/index.js';
import { splitLine } from '../formats/syslog/line.js';
import { SPACE } from '../scan/ascii.js';
import type { RawRecord } from '../scan/raw-record.js';

/** An application's log may also have a time, a word and a name with a colon, but its word is a level. */
function isEntry({ text }: RawRecord): boolean {
  const fields = splitLine(text);
  if (!fields)
    return /^-- (Logs begin|Journal begins|Boot|No entries)\b/.test(
      toStringLossy(text.slice(0, 20)),
    );
  if (fields.length > PLAIN_WIDTH) return true;
  const textOf = (cell: number): string =>
    toStringLossy(text.slice(fields[cell]!.start, fields[cell]!.end));
  const notAHost = new RegExp(`^(${LEVELS}|stdout|stderr)$|[^\\w.:-]`, 'i');
  return textOf(PROGRAM) !== '' && !notAHost.test(textOf(HOST));
}

export function recognizeSyslog(all: readonly RawRecord[]): Finding | undefined {
  const lines = all.filter(
    ({ text }, i) => i === 0 || (text.at(0) !== SPACE && !isJournalNote(text)),
  );
  return 2 * lines.filter(isEntry).length > lines.length - Number(lines.length > 1)
    ? { options: syslog, message: 'The lines match syslog.' }
    : undefined;
}
