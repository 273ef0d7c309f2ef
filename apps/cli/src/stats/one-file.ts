import { type Dialect, type RecordError, summarize, type Summary } from '@bytestring/records';
import { summarizeFile } from '@bytestring/records/node';
import { adviceFor, badRowError, sentences } from '../input/advice.js';
import { type Table, titleNotices } from '../input/table.js';
import { withProgress } from '../output/progress.js';
import type { Row } from './figures.js';
import type { StatsOptions } from './options.js';
import type { Question } from './query.js';
import { textColumnError } from './suggestion.js';

export interface Outcome {
  readonly summary: Summary<Row>;
  readonly notices: readonly string[];
}

export async function summarizeOne(
  table: Table,
  { query, figures }: Question,
  path: string,
  options: StatsOptions,
): Promise<Outcome> {
  const { content, source, columns } = table;
  const onInvalid = (error: RecordError): void => {
    throw (
      textColumnError(error, figures, columns, path, options) ?? badRowError(error, table.dialect)
    );
  };
  const summary = await withProgress(content, (onBytes) => {
    const dialect: Dialect = {
      ...table.dialect,
      onInvalid,
      onProgress: ({ bytes }) => onBytes(bytes),
    };
    return content.regular
      ? summarizeFile(content.regular, query, { ...dialect, threads: options.threads })
      : summarize(source, query, dialect);
  });
  const { invalid } = summary;
  const notices = summary.notices.map(({ option, message }) =>
    sentences(message, option === 'onInvalid' && adviceFor(invalid!.first, table.dialect)),
  );
  return { summary: summary as Summary<Row>, notices: [...titleNotices(table), ...notices] };
}
