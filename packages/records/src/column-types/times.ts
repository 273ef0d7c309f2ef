import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import type { Column, Field, NamedColumn } from '../columns.js';
import { refuseKinds } from '../core/convert/cell-kinds.js';
import { type ColumnType, type Converter, customColumn } from '../core/convert/column-type.js';
import { isMissingNumber } from '../core/convert/missing.js';
import { plainNumber } from '../core/convert/numerals.js';
import { invalidDate, wrongValue } from '../core/convert/rendering.js';
import { NESTED } from '../core/kernel/memory-map.js';
import type { Options } from '../core/options.js';
import { LATEST } from '../core/time/calendar.js';
import type { TimeOptions } from '../core/time/time-options.js';
import { TimeSyntax } from '../core/time/time-syntax.js';
import { shown } from '../errors.js';
import { refuseUnlessMissing } from './text-values.js';

function adviceFor(field: ByteString, { format }: TimeOptions): string {
  if (format !== undefined) return 'Check the format, and that the date exists.';
  return Number.isNaN(plainNumber(field, '.'))
    ? 'Check that the date exists. If it is not in ISO 8601, give a format such as "d/M/yyyy".'
    : 'A number needs a format: "unix", "unix-ms" or one such as "yyyyMMdd".';
}

function timeConverter(
  syntax: TimeSyntax,
  column: NamedColumn,
  index: number,
  options: Options,
): (...args: Parameters<Converter>) => Float64Array {
  const { format } = syntax.options;
  const expected =
    format === undefined ? 'a valid time' : `a valid time in the format ${shown(format)}`;
  // A marker such as `0` or `1900-01-01` is also a time.
  const suspects = column.optional
    ? (options.missing ?? [])
        .map((marker) => syntax.read(marker))
        .filter((time) => !Number.isNaN(time))
    : [];
  return (block) => {
    refuseKinds(block, index, column.field, NESTED, column.optional);
    const times = syntax.readColumn(block, index, (field, row) => {
      if (!block.isBad(row, column.field) && !(column.optional && field.length === 0))
        refuseUnlessMissing(block, row, field, {
          column,
          options,
          expected,
          advice: adviceFor(field, syntax.options),
        });
      return NaN;
    });
    for (let row = 0; suspects.length > 0 && row < block.rows; row++)
      if (
        suspects.includes(times[row]!) &&
        isMissingNumber(block.bytesOf(block.cellOf(row, index)), options)
      )
        times[row] = NaN;
    return times;
  };
}

function written(syntax: TimeSyntax, time: number): string {
  const text = syntax.write(time);
  if (text !== undefined) return text;
  throw new ByteStringError(
    'UNENCODABLE',
    `The year of ${new Date(time).toISOString()} does not fit the format.`,
  );
}

/** Both functions take their options in first place too. */
function timeColumn<Value, Batch>(
  name: string,
  [first, second]: [(Field | TimeOptions)?, TimeOptions?],
  typeOf: (syntax: TimeSyntax) => Omit<ColumnType, 'notation'>,
): Column<Value, Batch> {
  const [field, options = {}] = typeof first === 'object' ? [undefined, first] : [first, second];
  const syntax = new TimeSyntax(options);
  return customColumn(name, field, { ...typeOf(syntax), notation: syntax.unit ? 'json' : 'text' });
}

/**
 * A time, as whole milliseconds since 1970. Without a `format`, it reads ISO 8601 and the spellings of
 * access logs and of HTTP, and writes ISO 8601. A time without an offset is in `zone` or in UTC, and never
 * in the machine's zone. A date that does not exist is a bad row.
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
      let kept: Float64Array | undefined;
      return (block) => {
        (kept ??= block.workspace.borrowBuffers().numbers).set(
          convert(block).subarray(0, block.rows),
        );
        return kept;
      };
    },
    render(value) {
      if (Number.isInteger(value) && Math.abs(value as number) <= LATEST)
        return written(syntax, value as number);
      throw wrongValue('whole milliseconds since 1970', value);
    },
  }));
}

/**
 * As `timestamp`, but its values are `Date`s.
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
      if (!(value instanceof Date)) throw wrongValue('a Date', value);
      if (Number.isNaN(value.getTime())) throw invalidDate();
      return written(syntax, value.getTime());
    },
  }));
}
