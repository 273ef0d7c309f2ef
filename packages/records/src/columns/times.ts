import { type ByteString, ByteStringError, toStringLossy } from '@bytestring/bytes-core';
import { checkOptions, type OptionNames } from '@bytestring/bytes-core/extend';
import { isDate } from '../built-ins.js';
import type { Column, Field, NamedColumn } from '../column.js';
import { rejectCellsOfKind } from './cell-kinds.js';
import { type ColumnType, type Converter, customColumn } from './column-type.js';
import { isMissingNumber, unpadded } from './missing.js';
import { plainNumber } from './numerals.js';
import { invalidDate, wrongValue } from './rendering.js';
import { NESTED } from '../scan/kernel/memory-map.js';
import type { ColumnBuffers } from '../scan/kernel/workspace.js';
import type { Options } from '../scan/options.js';
import { MAX_TIME } from '../calendar.js';
import { orderShownBy, readStandardTime } from './time/standard-times.js';
import type { TimeOptions } from './time/time-options.js';
import { TimeSyntax } from './time/time-syntax.js';
import { excerpt, rowProblem, type RowProblem } from '../errors.js';
import { rejectUnlessMissing } from './text-values.js';

function adviceFor(field: ByteString, { format }: TimeOptions): string {
  if (format !== undefined) return 'Check the format, and that the date exists.';
  return Number.isNaN(plainNumber(field, '.'))
    ? 'Check that the date exists. For another spelling, set a format such as "d/M/yy".'
    : 'A number needs a format: "unix", "unix-ms" or a pattern such as "yyyyMMdd".';
}

function lacksYear(field: ByteString): RowProblem {
  const advice = 'In a syslog file, set year to the year of the first line.';
  return {
    ...rowProblem('AMBIGUOUS_VALUE', `${excerpt(field)} has no year`, 'year', advice),
    fatal: true,
  };
}

function ambiguousDate(field: ByteString): RowProblem {
  const problem = `${excerpt(field)} is ambiguous, because no date shows whether the day or the month comes first`;
  const advice = 'Give the column a format such as "d/M/yyyy", or set dateOrder.';
  return {
    ...rowProblem('AMBIGUOUS_VALUE', problem, 'format', advice),
    reason: 'time',
    fatal: true,
  };
}

/** The converter fills the workspace's `numbers`. With `isLoose`, a field that is no time is not a bad row. */
export function timeConverter(
  syntax: TimeSyntax,
  column: Pick<NamedColumn, 'field' | 'optional'>,
  index: number,
  options: Options,
  isLoose = false,
): (...args: Parameters<Converter>) => Float64Array {
  const { format } = syntax.options;
  const expected =
    format === undefined ? 'a valid time' : `a valid time in the format ${excerpt(format)}`;
  // A missing-value marker such as `0` or `1900-01-01` also parses as a time, so the text of such times is
  // checked below.
  const markerValues = column.optional
    ? (options.missing ?? [])
        .map((marker) => syntax.read(marker))
        .filter((time) => !Number.isNaN(time))
    : [];
  return (block) => {
    if (!isLoose) rejectCellsOfKind(block, index, column.field, NESTED, column.optional);
    const times = syntax.readColumn(block, index, options, (field, row) => {
      if (block.isBad(row, column.field) || (column.optional && field.length === 0)) return NaN;
      const text = toStringLossy(unpadded(field));
      if (
        format === undefined &&
        orderShownBy(text) === 'ambiguous' &&
        readStandardTime(text, 'dmy') &&
        !options.dateOrder
      )
        block.reject(row, field, ambiguousDate(field), column.field);
      else if (format === undefined && /^[A-Z][a-z]{2} [ \d]\d \d\d:\d\d:[\d.]+$/.test(text))
        block.reject(row, field, lacksYear(field), column.field);
      else if (!isLoose)
        rejectUnlessMissing(block, row, field, {
          column,
          options,
          expected,
          reason: 'time',
          advice: adviceFor(field, syntax.options),
        });
      return NaN;
    });
    for (let row = 0; markerValues.length > 0 && row < block.rows; row++)
      if (
        markerValues.includes(times[row]!) &&
        isMissingNumber(block.bytesOf(block.cellOf(row, index)), options)
      )
        times[row] = NaN;
    return times;
  };
}

function formatTime(syntax: TimeSyntax, time: number): string {
  const text = syntax.write(time);
  if (text !== undefined && !syntax.readsBackAsOther(time)) return text;
  const iso = new Date(time).toISOString();
  throw new ByteStringError(
    'UNENCODABLE',
    text === undefined
      ? `The year of ${iso} does not fit the format.`
      : `${iso} is in an hour that the clocks repeat, so ${excerpt(text)} would read back as another time. Add the offset XXX to the format.`,
  );
}

const OPTIONS: OptionNames<TimeOptions> = { format: true, zone: true };

/** Shared by `timestamp` and `date`, which both accept the options as the first or the second argument. */
function timeColumn<Value, Batch>(
  name: string,
  [first, second]: [(Field | TimeOptions)?, TimeOptions?],
  typeOf: (syntax: TimeSyntax) => Omit<ColumnType, 'notation' | 'reads'>,
): Column<Value, Batch> {
  const [field, options = {}] = typeof first === 'object' ? [undefined, first] : [first, second];
  const syntax = new TimeSyntax(checkOptions(options, OPTIONS, name));
  return customColumn(name, field, {
    ...typeOf(syntax),
    notation: syntax.power === undefined ? 'text' : 'json',
    reads: options.format === undefined ? 'date' : undefined,
  });
}

/**
 * A column of times, as whole milliseconds since 1970. Without a `format`, it reads ISO 8601, the time formats
 * of logs and HTTP, and dates such as `1 Mar 2026`, and writes ISO 8601. A time without an offset is read in `zone`, or in
 * UTC by default, and never in the system's zone. A date that does not exist makes a bad row.
 *
 * @example
 * parseCsv('at\n1970-01-01T00:00:01.5Z', { columns: { at: timestamp() } }); // => [{ at: 1500 }]
 * parseCsv('at\n90', { columns: { at: timestamp({ format: 'unix' }) } }); // => [{ at: 90_000 }]
 */
export function timestamp(field?: Field, options?: TimeOptions): Column<number, Float64Array>;
export function timestamp(options: TimeOptions): Column<number, Float64Array>;
export function timestamp(
  ...args: [(Field | TimeOptions)?, TimeOptions?]
): Column<number, Float64Array> {
  return timeColumn('timestamp', args, (syntax) => ({
    isNumeric: true,
    converter(column, index, options) {
      const convert = timeConverter(syntax, column, index, options);
      let buffers: ColumnBuffers | undefined;
      return (block) => {
        buffers = block.workspace.buffersFor(block.rows, buffers);
        buffers.numbers.set(convert(block).subarray(0, block.rows));
        return buffers.numbers;
      };
    },
    render(value) {
      if (Number.isInteger(value) && Math.abs(value as number) <= MAX_TIME)
        return formatTime(syntax, value as number);
      throw wrongValue('whole milliseconds since 1970', value);
    },
  }));
}

/**
 * Like `timestamp`, but the values are `Date`s.
 *
 * @example
 * const born = date({ format: 'd.M.yyyy HH:mm', zone: 'Europe/Oslo' });
 * const [ann] = parseCsv('born\n1.4.1990 12:00', { columns: { born } });
 * ann?.born.toISOString(); // => '1990-04-01T10:00:00.000Z'
 */
export function date(field?: Field, options?: TimeOptions): Column<Date, Date[]>;
export function date(options: TimeOptions): Column<Date, Date[]>;
export function date(...args: [(Field | TimeOptions)?, TimeOptions?]): Column<Date, Date[]> {
  return timeColumn('date', args, (syntax) => ({
    converter(column, index, options) {
      const convert = timeConverter(syntax, column, index, options);
      return (block) => {
        const times = convert(block);
        const dates = new Array<Date | undefined>(block.rows);
        for (let row = 0; row < block.rows; row++)
          dates[row] = Number.isNaN(times[row]) ? undefined : new Date(times[row]!);
        return dates;
      };
    },
    render(value) {
      if (!isDate(value)) throw wrongValue('a Date', value);
      if (Number.isNaN(value.getTime())) throw invalidDate();
      return formatTime(syntax, value.getTime());
    },
  }));
}
