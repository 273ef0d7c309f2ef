import {
  type Dialect,
  type RecordError,
  type Sniffed,
  sniffSync,
  summarizeSync,
  type Summary,
} from '@bytestring/records';
import { summarizeFile } from '@bytestring/records/node';
import { openInput } from '../input.js';
import { withProgress } from '../progress.js';
import { printNotice } from '../terminal.js';
import { plural } from '../wording.js';
import { badRowText, noticeText, refusalOf, translated } from './advice.js';
import { knownDialect, queryOf, type StatsOptions } from './options.js';
import { print, rowsOf } from './output.js';

/** A row needs only its key and its value. Under a header, it may not have more fields than that. */
function tolerant({ dialect, names, width }: Sniffed<unknown>): Dialect {
  return names
    ? { ...dialect, ragged: 'short' }
    : { ...dialect, ragged: true, header: Array.from({ length: width }, (_, i) => String(i + 1)) };
}

async function summarizeInput(
  path: string | undefined,
  options: StatsOptions,
): Promise<readonly [Summary, notices: string[]]> {
  const query = queryOf(options);
  const input = openInput(path);
  const given = await knownDialect(options);
  const sniffed = sniffSync(input.source, { ...given, query });

  let skipped = 0;
  let firstSkipped: RecordError | undefined;
  const onInvalid = (error: RecordError): void => {
    const refusal = refusalOf(error, options.skipInvalid ?? false);
    if (refusal) throw refusal;
    skipped++;
    firstSkipped ??= error;
  };
  const summary = await withProgress(input, (onBytes) => {
    const dialect: Dialect = {
      ...tolerant(sniffed),
      onInvalid,
      onProgress: ({ bytes }) => onBytes(bytes),
    };
    // A file in /proc has no size, and may not read the same twice.
    return input.regular?.size
      ? summarizeFile(input.regular.path, query, { ...dialect, threads: options.threads })
      : summarizeSync(sniffed.source, query, dialect);
  });

  const notices = [...sniffed.reasons.filter(({ doubtful }) => doubtful), ...summary.notices].map(
    (notice) => noticeText(notice, sniffed.dialect, given),
  );
  if (firstSkipped)
    notices.push(
      `Skipped ${plural(skipped, 'invalid row')}, first on line ${firstSkipped.line}: ${badRowText(firstSkipped)}`,
    );
  return [summary, notices];
}

export async function stats(path: string | undefined, options: StatsOptions): Promise<void> {
  const [summary, notices] = await summarizeInput(path, options).catch((error: unknown) => {
    throw translated(error);
  });
  // The notices come after all that can fail, so that a run that fails prints one message.
  const rows = rowsOf(summary);
  notices.forEach(printNotice);
  await print(rows, options.format);
}
