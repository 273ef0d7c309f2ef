// How one file is to be read, as its first rows and the flags show.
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
import { BadData } from '../errors.js';
import { conditionsOf } from '../input/conditions.js';
import { detectorFor } from '../input/detection.js';
import { formatName } from '../input/formats.js';
import { type Column, fieldOf } from '../input/options.js';
import { firstRows } from '../inspect/first-rows.js';
import { plural } from '../output/wording.js';
import { LOG_FORMAT_ADVICE, noticeText } from '../input/advice.js';
import { choiceForLog } from './log-request.js';
import { bucketsOf, timeNameOf } from './buckets.js';
import { checkFigures, type Choice, type Request, type StatsOptions } from './options.js';

/** One file, and what is wanted of it. `given` is what the flags say of its dialect. */
export interface Job {
  readonly path: string;
  readonly request: Request;
  /** Whether an earlier file has shown what the request means. */
  readonly isSettled: boolean;
  readonly given: Dialect;
  readonly options: StatsOptions;
}

export interface Plan extends Pick<Sniffed<Source>, 'source' | 'columns'> {
  /** What was asked, or what that means for a list. */
  readonly request: Request;
  readonly query: Query;
  readonly dialect: Dialect;
  /** For each key and then the value, its name in the header. */
  readonly names: readonly (string | undefined)[];
  /** The name of the column of time buckets, if there is one. */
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
 * A row needs only its keys and its value. Under a header or in a list it may not have more fields,
 * except between blanks, where the last column may be free text.
 */
function tolerant({ dialect, names, width }: Sniffed<unknown>, given: Dialect): Dialect {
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

/** What another query would find in the same input, unless it does not fit. */
type Trial = (request: Request) => Sniffed<unknown> | undefined;

function trialOn(head: ByteString, options: SniffOptions): Trial {
  return (request) => {
    try {
      return sniffSync(head, { ...options, query: queryOf(request, options.query) });
    } catch (error) {
      if (isByteStringError(error)) return undefined;
      throw error;
    }
  };
}

/** A list of numbers has one total. The items of any other are counted. */
function requestForList(
  { columns }: Sniffed<unknown>,
  { request, options }: Job,
  trial: Trial,
): Request | undefined {
  const hasNumbers = columns.some(({ isNumeric }) => isNumeric);
  const counting = { by: request.by, value: undefined };
  // An item that holds a comma would pass for a header.
  const isList = (): boolean =>
    columns.length === 1 || (!hasNumbers && trial(counting)?.width === 1);
  if (options.count || !isList()) return undefined;
  const hasKey = options.key !== undefined || Boolean(options.by?.length);
  if (options.value) return hasKey ? undefined : { by: [], value: request.value };
  return hasNumbers && !hasKey ? { by: [], value: 1 } : counting;
}

/** A number past the last column is a name, if the header has it: `2020` in `country,2019,2020`. */
function requestByNames(
  { width }: Sniffed<unknown>,
  { request, given }: Job,
  trial: Trial,
): Request | undefined {
  const isPast = (column: Column): boolean => typeof column === 'number' && column > width;
  if (given.header === false || !columnsIn(request).some(isPast)) return undefined;
  const named = (column: Column): Column => (isPast(column) ? String(column) : column);
  const meant = { by: request.by.map(named), value: request.value && named(request.value) };
  return trial(meant) && meant;
}

/** A number that stays a position, though the header has it as the name of another column. */
function noticesOfNumbers({ columns, reasons }: Sniffed<unknown>, options: StatsOptions): string[] {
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

/** Without flags, columns 1 and 2 of a web log in an unknown format would give figures that mean nothing. */
function refuseUnknownLog({ reasons }: Sniffed<unknown>, { key, by, value }: StatsOptions): void {
  const doubt = reasons.find(({ option, doubtful }) => option === 'format' && doubtful);
  if (doubt && !(key ?? by ?? value)) throw new BadData(`${doubt.message} ${LOG_FORMAT_ADVICE}`);
}

/** Without a header, only the rows themselves show how many columns there are. */
function refuseAbsentColumn(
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
  const most = Math.max(0, ...rows.map(({ length }) => length));
  if (rows.length > 0 && most < last)
    throw new BadData(
      `There is no column ${last}: the first rows have ${plural(most, 'field')}. Check --delimiter.`,
    );
}

function choiceForTable(sniffed: Sniffed<unknown>, job: Job, trial: Trial): Choice {
  const request = job.isSettled ? undefined : requestForList(sniffed, job, trial);
  if (!request) return { request: job.request };
  const isChosen = job.options.by?.length === 0 && request.value !== undefined;
  const what = request.value === undefined ? 'its items are counted' : 'it gets one total';
  return { request, notice: isChosen ? undefined : `The file has one column, so ${what}.` };
}

/** A source that needs no promises is sniffed without them, which starts faster. */
async function sniffAny(source: Source, options: SniffOptions): Promise<Sniffed<Source>> {
  return Symbol.iterator in source ? sniffSync(source, options) : sniff(source, options);
}

export async function planOf({ source, head }: Opened, job: Job): Promise<Plan> {
  const { request: asked, given, options } = job;
  const known = { ...given, detectEncoding: given.encoding ? undefined : await detectorFor(head) };
  const tested = { where: conditionsOf(options) };
  const trial = trialOn(head, { ...known, query: tested });
  const first = await sniffAny(source, { ...known, query: queryOf(asked, tested) });
  refuseUnknownLog(first, options);
  const isLog = first.dialect.format !== undefined;
  const choice = isLog ? choiceForLog(first, job) : choiceForTable(first, job, trial);
  const byNames = isLog || choice.request !== asked ? undefined : requestByNames(first, job, trial);
  const request = byNames ?? choice.request;
  checkFigures(request, options);
  const isSame = isLog || (request === asked && !options.every);
  const sniffed = isSame
    ? first
    : await sniffAny(first.source, {
        ...known,
        query: queryOf(request, { ...tested, every: bucketsOf(first, options) }),
      });
  const query = queryOf(request, {
    where: conditionsOf(options, sniffed),
    every: bucketsOf(sniffed, options),
    percentiles: options.percentiles,
  });

  if (!isLog && !options.skipInvalid) refuseAbsentColumn(sniffed, head, options);
  const { columns, reasons, dialect } = sniffed;
  const doubts = reasons.filter(({ doubtful }) => doubtful);
  return {
    source: sniffed.source,
    columns,
    request: choice.request,
    query,
    dialect: tolerant(sniffed, given),
    names: columnsIn(request).map((each) =>
      typeof each === 'string' ? each : columns[each - 1]?.name,
    ),
    timeName: timeNameOf(query, sniffed),
    notices: [
      ...(choice.notice ? [choice.notice] : []),
      ...doubts.map((notice) => noticeText(notice, dialect, given)),
      ...noticesOfNumbers(sniffed, options),
    ],
  };
}
