// The rules that read how a table is written from its header and its first row.
import type { Dialect } from '../dialect.js';
import { errorOf, plural } from '../errors.js';
import { commentOrRow } from '../formats/delimited/plain-splitter.js';
import { isBlank } from '../scan/bytes.js';
import { QUOTED } from '../scan/kernel/memory-map.js';
import type { Header } from './header.js';
import type { Finding } from './reasons.js';
import { isNumber, type Row, startsWithHash, widthOf } from './table.js';

/** `header.row` is the first row of data if the dialect says that the file has no header. */
export type StyleRule = (header: Header, dialect: Dialect) => Finding | undefined;

export const namesOf = ({ fields }: Row): string[] =>
  fields.map((field) => field.replaceAll('""', '"'));

export const commentAt = ({ record }: Row, { inferred }: Dialect): Finding => ({
  options: { comment: '#', inferred: { ...inferred, comment: true } },
  message: `Line ${record.line} starts with # and is not a row, so it is a comment.`,
});

export function firstDataRow({ table, row }: Header): Row | undefined {
  if (table.syntax.header !== true) return row;
  for (let i = table.above(row).length + 1, next; (next = table.at(i)); i++)
    if (!startsWithHash(next) || widthOf(next) === widthOf(row)) return next;
  return undefined;
}

const title: StyleRule = ({ table, row }, { skipLines = 0, comment }) => {
  const above = table.above(row);
  const count = above.filter(
    (each) => !startsWithHash(each) || widthOf(row) < 2 || comment !== undefined,
  ).length;
  if (count === 0) return undefined;
  const { line } = row.record;
  const message = `Skipped ${plural(count, 'line')} of title above the header on line ${line}.`;
  return { options: { skipLines: Math.max(line - 1, skipLines) }, message, doubtful: true };
};

const leadingComments: StyleRule = ({ table, row }, dialect) => {
  const first = table.above(row).find(startsWithHash);
  if (!first || dialect.comment !== undefined || widthOf(row) < 2) return undefined;
  const found = commentAt(first, dialect);
  if (!startsWithHash(row)) return found;
  if (table.syntax.header !== true)
    throw errorOf({ ...commentOrRow(row.record.text), ...row.record.place });
  return {
    ...found,
    options: { ...found.options, header: namesOf(row), skipLines: row.record.line },
  };
};

/** Returns for each field whether it has a space or a tab before it, and after it. */
function paddingOf(
  { record: { text, scan } }: Row,
  delimiter: string,
): (readonly [boolean, boolean])[] {
  const isPadding = (at: number): boolean =>
    at >= 0 && isBlank(text.at(at)) && text.at(at) !== delimiter.charCodeAt(0);
  return scan.fields.map(({ start, end, kind }) => {
    const quote = Number(kind === QUOTED);
    return [isPadding(start - quote - 1), isPadding(end + quote)];
  });
}

/** A single space beside text in a row of data may be part of that text. */
function isPadded(row: Row, delimiter: string, isHeader: boolean): boolean {
  if (row.isBroken || !/[ \t]/.test(row.text)) return false;
  const names = row.fields.filter(Boolean);
  if (isHeader && new Set(names).size < names.length) return false;
  const sides = paddingOf(row, delimiter);
  return (
    (sides.length > 2 && sides.slice(1).every(([before]) => before)) ||
    sides.some(
      ([before, after], i) =>
        (before && after) ||
        ((before || after) &&
          (isHeader || row.record.scan.fields[i]!.kind === QUOTED || isNumber(row.fields[i]))),
    )
  );
}

const padding: StyleRule = (header, { trim }) => {
  const { table, row } = header;
  if (trim !== undefined || table.delimiter === 'whitespace' || table.delimiter.includes(' '))
    return undefined;
  const data = firstDataRow(header);
  const padded = [row, data].find((each) => each && isPadded(each, table.delimiter, each !== data));
  return (
    padded && {
      options: { trim: true },
      message: `Line ${padded.record.line} has spaces around a field.`,
    }
  );
};

const trailingDelimiters: StyleRule = (header, dialect) => {
  const { table, row } = header;
  const { header: given } = table.syntax;
  const data = firstDataRow(header);
  if (given === false || dialect.ragged !== undefined || dialect.inferred?.widths) return undefined;
  const named = given === true ? widthOf(row) : given.length;
  // A column without a name is kept if it has values.
  const rows =
    given === true && row.extent < named
      ? table.body().filter(({ record }) => record.line >= row.record.line)
      : [];
  const columns =
    rows.length > 0 ? Math.min(Math.max(...rows.map(({ extent }) => extent)), named) : named;
  const fields = Math.max(widthOf(data), columns);
  if (columns < 2 || (columns === named && fields === named) || (data && data.extent > columns))
    return undefined;
  const inferred = { ...dialect.inferred, widths: [columns, fields] as const };
  return { options: { inferred }, message: 'The delimiters at the end of a line add no column.' };
};

export const STYLE_RULES: readonly StyleRule[] = [
  title,
  trailingDelimiters,
  padding,
  leadingComments,
];
