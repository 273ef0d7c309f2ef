// What the lines that start with `#` are: comments, rows such as colours, or the header.
import type { Dialect } from '../../dialect.js';
import { isQuantity } from '../../core/convert/amounts.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { hasNumberAt, namesIn, NOWHERE, type Reading, readingOf } from './delimiter.js';
import type { Explain } from './reasons.js';
import { type Row, type Sample, usualWidth } from './sample.js';

/** Even among rows that start with `#`, a line that starts so is a comment. */
export const PROSE = '# ';

const isMarked = ({ text }: Row): boolean => text.at(0) === 0x23;
const isProse = ({ text }: Row): boolean => String(text.slice(0, PROSE.length)) === PROSE;

/** Whether more rows start with `#` and would pass for data than do not. */
function mostAreMarked({ rows, value, keys }: Reading, width: number): boolean {
  const byNumbers = value !== NOWHERE;
  const data = rows.filter((row) => !byNumbers || hasNumberAt(row, value));
  const marked = data.filter(
    (row) => isMarked(row) && row.fields.length >= Math.max(width, ...keys.map((key) => key + 1)),
  );
  return 2 * marked.length > data.length && (byNumbers || marked.length > 1);
}

/**
 * Such lines are data if most rows are so. Otherwise they are comments for a summary that infers, which
 * counts those that could be data; and for any other reader unless all of them fit among the rows.
 */
export function detectComment(
  sample: Sample,
  dialect: Dialect & { delimiter: string },
  query: CheckedQuery,
  explain: Explain,
): Dialect['comment'] {
  const all = sample.rows(dialect);
  const marked = all.filter(isMarked);
  if (!marked[0]) return query.infer ? '#' : undefined;

  const width = usualWidth(sample.rows({ ...dialect, comment: '#' }));
  const reading = readingOf(dialect.delimiter, sample.rows({ ...dialect, comment: PROSE }), query);
  if (mostAreMarked(reading, width)) {
    explain('comment', 'Most rows start with #, so such lines are read as data.', true);
    return query.infer || marked.some(isProse) ? PROSE : undefined;
  }
  const misfit = marked.find(({ fields }) => width > 0 && fields.length !== width);
  const { line } = (misfit ?? marked[0]).place;
  if (query.infer) explain('comment', `Line ${line} starts with # and is taken for a comment.`);
  else if (misfit) explain('comment', `Line ${line} starts with # and is no row.`, true);
  else explain('comment', `Line ${line} starts with #, but fits as a row.`, true);
  return query.infer || misfit ? '#' : undefined;
}

/**
 * How the sample reads in a dialect. A comment above the rows joins them if it is their header: it has
 * the query's names, or names are needed and the rows have none.
 */
export function readingIn(
  sample: Sample,
  dialect: Dialect & { delimiter: string },
  query: CheckedQuery,
): Reading {
  const { delimiter, comment, header = query.value === undefined } = dialect;
  const reading = readingOf(delimiter, sample.rows(dialect), query);
  const { rows, named, numeric } = reading;
  const hasNames = namesIn(query).length > 0;
  if (!comment || (hasNames ? named !== undefined : header !== true)) return reading;

  const width = usualWidth(rows);
  const readsAsNames = (row: Row): boolean =>
    row.fields.length === width &&
    !row.fields.some(isQuantity) &&
    (numeric[0] ? numeric[0] === rows[0] && (width > 1 || !isProse(row)) : !isProse(row));
  const above = sample
    .commentsAbove(dialect)
    // Between blanks, the mark of `# name value` stands alone.
    .map((row) =>
      row.fields.length > width && String(row.fields[0]) === comment
        ? { ...row, fields: row.fields.slice(1) }
        : row,
    );
  const names = hasNames ? readingOf(delimiter, above, query).named : above.find(readsAsNames);
  return names ? readingOf(delimiter, [names, ...rows], query) : reading;
}
