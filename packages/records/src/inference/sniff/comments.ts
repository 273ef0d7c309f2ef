// Decides whether lines that start with `#` are comments, data rows (such as colours), or the header.
import { toStringLossy, empty } from '@bytestring/bytes-core';
import type { Dialect } from '../../dialect.js';
import { isQuantity } from '../../core/convert/amounts.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { hasNumberAt, namesIn, NOT_FOUND, type Candidate, candidateOf } from './delimiter.js';
import type { Explain } from './reasons.js';
import { type Row, type Sample, usualWidth } from './sample.js';

/** A line with this prefix is a comment, even in a file whose data rows start with `#`. */
export const HASH_AND_SPACE = '# ';

const startsWithHash = ({ text }: Row): boolean => text.at(0) === 0x23;
const startsWithHashAndSpace = ({ text }: Row): boolean =>
  toStringLossy(text.slice(0, HASH_AND_SPACE.length)) === HASH_AND_SPACE;

/** Returns whether most of the rows that look like data start with `#`. */
function mostStartWithHash({ rows, value, keys }: Candidate, width: number): boolean {
  const byNumbers = value !== NOT_FOUND;
  const data = rows.filter((row) => !byNumbers || hasNumberAt(row, value));
  const hashRows = data.filter(
    (row) =>
      startsWithHash(row) && row.fields.length >= Math.max(width, ...keys.map((key) => key + 1)),
  );
  return 2 * hashRows.length > data.length && (byNumbers || hashRows.length > 1);
}

/**
 * Lines that start with `#` are data if most rows start that way. Otherwise, a summary with `infer`
 * treats them as comments, and counts those that could be data. Any other reader treats them as comments
 * unless all of them have as many fields as the other rows.
 */
export function detectComment(
  sample: Sample,
  dialect: Dialect & { delimiter: string },
  query: CheckedQuery,
  explain: Explain,
): Dialect['comment'] {
  const all = sample.rows(dialect);
  const hashRows = all.filter(startsWithHash);
  if (!hashRows[0]) return query.infer ? '#' : undefined;

  const width = usualWidth(sample.rows({ ...dialect, comment: '#' }));
  const candidate = candidateOf(
    dialect.delimiter,
    sample.rows({ ...dialect, comment: HASH_AND_SPACE }),
    query,
  );
  if (mostStartWithHash(candidate, width)) {
    explain('comment', 'Most rows start with #, so those lines are read as data.', true);
    return query.infer || hashRows.some(startsWithHashAndSpace) ? HASH_AND_SPACE : undefined;
  }
  const raggedRow = hashRows.find(({ fields }) => width > 0 && fields.length !== width);
  const { line } = (raggedRow ?? hashRows[0]).place;
  if (query.infer) explain('comment', `Line ${line} starts with # and is treated as a comment.`);
  else if (raggedRow)
    explain(
      'comment',
      `Line ${line} starts with # and does not match the other rows, so it is treated as a comment.`,
      true,
    );
  else
    explain(
      'comment',
      `Line ${line} starts with #, but matches the other rows, so it is read as data.`,
      true,
    );
  return query.infer || raggedRow ? '#' : undefined;
}

/**
 * Splits the sample with a dialect. A comment above the rows is included if it is their header: either it
 * has the query's column names, or a header is expected and the rows do not have one.
 */
export function candidateIn(
  sample: Sample,
  dialect: Dialect & { delimiter: string },
  query: CheckedQuery,
): Candidate {
  const { delimiter, comment, header = query.value === undefined } = dialect;
  const candidate = candidateOf(delimiter, sample.rows(dialect), query);
  const { rows, named, numeric } = candidate;
  const hasNames = namesIn(query).length > 0;
  if (!comment || (hasNames ? named !== undefined : header !== true)) return candidate;

  const width = usualWidth(rows);
  const looksLikeHeader = (row: Row): boolean =>
    row.fields.length === width &&
    !row.fields.some(isQuantity) &&
    (numeric[0]
      ? numeric[0] === rows[0] && (width > 1 || !startsWithHashAndSpace(row))
      : !startsWithHashAndSpace(row));
  const above = sample
    .commentsAbove(dialect)
    // With whitespace as the delimiter, the `#` of `# name value` is a field of its own.
    .map((row) =>
      row.fields.length > width && toStringLossy(row.fields[0] ?? empty) === comment
        ? { ...row, fields: row.fields.slice(1) }
        : row,
    );
  const names = hasNames ? candidateOf(delimiter, above, query).named : above.find(looksLikeHeader);
  return names ? candidateOf(delimiter, [names, ...rows], query) : candidate;
}
