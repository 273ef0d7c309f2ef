// Decides how to read one file, from its first rows and the flags.
import { type ByteString, isByteStringError } from '@bytestring/bytes-core';
import type { Source } from '@bytestring/line-io';
import {
  type Dialect,
  type Query,
  sniff,
  type Sniffed,
  type SniffOptions,
  sniffSync,
} from '@bytestring/records';
import { DataError } from '../errors.js';
import { conditionsOf } from '../input/conditions.js';
import { detectorFor } from '../input/detection.js';
import { formatName } from '../input/formats.js';
import { type Column, fieldOf } from '../input/options.js';
import { firstRows } from '../inspect/first-rows.js';
import { plural } from '../output/wording.js';
import { LOG_FORMAT_ADVICE, noticeText } from '../input/advice.js';
import { adaptToLog } from './log-request.js';
import { bucketsOf, timeNameOf } from './buckets.js';
import {
  checkStatistics,
  type AdaptedRequest,
  type Request,
  type StatsOptions,
} from './options.js';

/** One file and the request for it. `given` is the part of its dialect that the flags specify. */
export interface Job {
  readonly path: string;
  readonly request: Request;
  /**
   * Whether the request was already adapted to an earlier file, so that its defaults must not change
   * again.
   */
  readonly isRequestFinal: boolean;
  readonly given: Dialect;
  readonly options: StatsOptions;
}

export interface Plan extends Pick<Sniffed<Source>, 'source' | 'columns'> {
  /** The original request, or the request as adapted to a log or a one-column file. */
  readonly request: Request;
  readonly query: Query;
  readonly dialect: Dialect;
  /** For each key and then the value, its name in the header. */
  readonly names: readonly (string | undefined)[];
  /** The name of the time column, if there are time buckets. */
  readonly timeName: string | undefined;
  readonly notices: readonly string[];
}

/** An input, and a copy of its start. */
export interface Opened {
  readonly source: Source;
  readonly head: ByteString;
}

const columnsIn = ({ by, value }: Request): Column[] =>
  value === undefined ? [...by] : [...by, value];

const queryOf = ({ by, value }: Request, rest?: Query): Query => ({
  ...rest,
  by: by.map(fieldOf),
  value: value === undefined ? value : fieldOf(value),
  infer: true,
});

/**
 * Sets how ragged rows are handled. A row needs only its keys and its value. If the file has a header or
 * only one column, a row may not have extra fields. The exception is whitespace-separated input with a
 * header, where the last column may be free text.
 */
function allowRaggedRows({ dialect, names, width }: Sniffed<unknown>, given: Dialect): Dialect {
  // A user's own pattern describes the whole line.
  if (dialect.format)
    return given.format && given.format !== 'access-log'
      ? dialect
      : { ...dialect, ragged: formatName(dialect) !== 'extended-log' };
  if (width === 1) return { ...dialect, ragged: 'short' };
  const isOpenEnded = dialect.delimiter === 'whitespace';
  if (names) return { ...dialect, ragged: isOpenEnded || 'short' };
  return {
    ...dialect,
    ragged: true,
    header: Array.from({ length: width }, (_, i) => String(i + 1)),
  };
}

/**
 * Sniffs the same input with another request. Returns `undefined` if the request does not fit the input.
 */
type TrySniff = (request: Request) => Sniffed<unknown> | undefined;

function trySniffOn(head: ByteString, options: SniffOptions): TrySniff {
  return (request) => {
    try {
      return sniffSync(head, { ...options, query: queryOf(request, options.query) });
    } catch (error) {
      if (isByteStringError(error)) return undefined;
      throw error;
    }
  };
}

/**
 * Adapts the request to a one-column file. Numbers are summarized as one group, and other items are
 * counted.
 */
function requestForList(
  { columns }: Sniffed<unknown>,
  { request, options }: Job,
  trySniff: TrySniff,
): Request | undefined {
  const hasNumbers = columns.some(({ isNumeric }) => isNumeric);
  const counting = { by: request.by, value: undefined };
  // An item that contains a comma could be mistaken for a header of two columns.
  const isList = (): boolean =>
    columns.length === 1 || (!hasNumbers && trySniff(counting)?.width === 1);
  if (options.count || !isList()) return undefined;
  const hasKey = options.key !== undefined || Boolean(options.by?.length);
  if (options.value) return hasKey ? undefined : { by: [], value: request.value };
  return hasNumbers && !hasKey ? { by: [], value: 1 } : counting;
}

/**
 * Treats a number past the last column as a name if the header has it, like `2020` in
 * `country,2019,2020`.
 */
function requestByNames(
  { width }: Sniffed<unknown>,
  { request, given }: Job,
  trySniff: TrySniff,
): Request | undefined {
  const isPast = (column: Column): boolean => typeof column === 'number' && column > width;
  if (given.header === false || !columnsIn(request).some(isPast)) return undefined;
  const named = (column: Column): Column => (isPast(column) ? String(column) : column);
  const meant = { by: request.by.map(named), value: request.value && named(request.value) };
  return trySniff(meant) && meant;
}

/** Warns about a number that is used as a position although it is also the name of another column. */
function numericNameNotices(
  { columns, reasons }: Sniffed<unknown>,
  options: StatsOptions,
): string[] {
  const mayBeHeader = reasons.some(({ option, doubtful }) => option === 'header' && doubtful);
  const names = columns.map(({ name, sample }) => name ?? (mayBeHeader ? sample : undefined));
  const { key = [], by = [], value = [] } = options;
  return [...new Set([key.at(-1), ...by, value.at(-1)])]
    .filter((column) => typeof column === 'number')
    .filter((number) => number <= names.length && names[number - 1] !== String(number))
    .filter((number) => names.includes(String(number)))
    .map(
      (number) =>
        `${number} means column ${number} from the left. For the column that is named "${number}", write name:${number}.`,
    );
}

/**
 * Throws for a web log in an unknown format if no columns were chosen, because statistics on the default
 * columns 1 and 2 would be meaningless.
 */
function checkLogIsKnown({ reasons }: Sniffed<unknown>, { key, by, value }: StatsOptions): void {
  const unknownLog = reasons.find(({ option, doubtful }) => option === 'format' && doubtful);
  if (unknownLog && !(key ?? by ?? value))
    throw new DataError(`${unknownLog.message} ${LOG_FORMAT_ADVICE}`);
}

/**
 * Throws if a column number is too high. Without a header, only the rows show how many columns there are.
 */
function checkColumnsExist(
  { dialect, names, width }: Sniffed<unknown>,
  head: ByteString,
  { key = [], by = [], value = [] }: StatsOptions,
): void {
  const last = Math.max(
    0,
    ...[key.at(-1), ...by, value.at(-1)].filter((each) => typeof each === 'number'),
  );
  if (names || last <= width) return;
  const { rows } = firstRows(head, dialect);
  const maxFields = Math.max(0, ...rows.map(({ length }) => length));
  if (rows.length > 0 && maxFields < last)
    throw new DataError(
      `There is no column ${last}: the first rows have ${plural(maxFields, 'field')}. Check --delimiter.`,
    );
}

function adaptToTable(sniffed: Sniffed<unknown>, job: Job, trySniff: TrySniff): AdaptedRequest {
  const request = job.isRequestFinal ? undefined : requestForList(sniffed, job, trySniff);
  if (!request) return { request: job.request };
  const isChosen = job.options.by?.length === 0 && request.value !== undefined;
  const what =
    request.value === undefined
      ? 'its items are counted'
      : 'all of its numbers are summarized together';
  return { request, notice: isChosen ? undefined : `The file has one column, so ${what}.` };
}

/** Sniffs a synchronous source synchronously, which starts faster. */
async function sniffAny(source: Source, options: SniffOptions): Promise<Sniffed<Source>> {
  return Symbol.iterator in source ? sniffSync(source, options) : sniff(source, options);
}

export async function planOf({ source, head }: Opened, job: Job): Promise<Plan> {
  const { request: asked, given, options } = job;
  const known = { ...given, detectEncoding: given.encoding ? undefined : await detectorFor(head) };
  const filter = { where: conditionsOf(options) };
  const trySniff = trySniffOn(head, { ...known, query: filter });
  const first = await sniffAny(source, { ...known, query: queryOf(asked, filter) });
  checkLogIsKnown(first, options);
  const isLog = first.dialect.format !== undefined;
  const adapted = isLog ? adaptToLog(first, job) : adaptToTable(first, job, trySniff);
  const byNames =
    isLog || adapted.request !== asked ? undefined : requestByNames(first, job, trySniff);
  const request = byNames ?? adapted.request;
  checkStatistics(request, options);
  const isSame = isLog || (request === asked && !options.every);
  const sniffed = isSame
    ? first
    : await sniffAny(first.source, {
        ...known,
        query: queryOf(request, { ...filter, every: bucketsOf(first, options) }),
      });
  const query = queryOf(request, {
    where: conditionsOf(options, sniffed),
    every: bucketsOf(sniffed, options),
    percentiles: options.percentiles,
  });

  if (!isLog && !options.skipInvalid) checkColumnsExist(sniffed, head, options);
  const { columns, reasons, dialect } = sniffed;
  const uncertain = reasons.filter(({ doubtful }) => doubtful);
  return {
    source: sniffed.source,
    columns,
    request: adapted.request,
    query,
    dialect: allowRaggedRows(sniffed, given),
    names: columnsIn(request).map((each) =>
      typeof each === 'string' ? each : columns[each - 1]?.name,
    ),
    timeName: timeNameOf(query, sniffed),
    notices: [
      ...(adapted.notice ? [adapted.notice] : []),
      ...uncertain.map((notice) => noticeText(notice, dialect, given)),
      ...numericNameNotices(sniffed, options),
    ],
  };
}
