import type { ByteString } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  describe,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { MAX_FIELDS } from './scan/kernel/memory-map.js';

/** Identifies a field of the input: a name in the header, a key or a path, or a position from 0. */
export type Field = string | number;

/**
 * Describes how to read a field as a `Value`, and the same field of many rows as a `Batch`. Functions such
 * as `text()` and `int()` create columns.
 */
export interface Column<Value = unknown, Batch = ArrayLike<unknown>> {
  /** For type inference only. */
  readonly '~types'?: { readonly value: Value; readonly batch: Batch };
  /** @internal */
  readonly kind: 'text' | 'bytes' | 'int' | 'integer' | 'double' | 'parsed' | 'custom' | 'any';
  /** @internal */
  readonly field: Field | undefined;
  /** @internal */
  readonly optional: boolean;
  /** @internal */
  readonly parser?: FieldParser<Value>;
  /**
   * @internal The `ColumnType` of a `'custom'` column, or its converter alone for a `'parsed'` one. It is
   * stored here so that only bundles that use it have it.
   */
  readonly type?: unknown;
  /** @internal The value that replaces a missing value. */
  readonly fallback?: unknown;
  /** @internal Whether the header may lack the column. */
  readonly mayBeAbsent?: boolean;
}

/** The columns to read or write. Each key is the name of a property of the records. */
export type Columns = Readonly<Record<string, Column>>;

/** The type of the records that the columns `C` produce. */
export type RecordOf<C extends Columns> = {
  -readonly [Name in keyof C]: NonNullable<C[Name]['~types']>['value'];
};

type Validated<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** A codec from `@bytestring/text-convert/codec`, or any Standard Schema that accepts a string. */
export interface FieldParser<T> {
  readonly '~standard': {
    readonly validate: (input: unknown) => Validated<T> | Promise<Validated<T>>;
  };
}

export function checkField(field: Field, caller: string): Field {
  const isPosition = Number.isInteger(field) && Number(field) >= 0 && Number(field) < MAX_FIELDS;
  if (typeof field === 'string' || isPosition) return field;
  throw invalidArgument(caller, `a header name, or a position from 0 to ${MAX_FIELDS - 1}`, field);
}

/** @internal */
export function column<Value, Batch>(
  kind: Column['kind'],
  field?: Field,
  caller: string = kind,
): Column<Value, Batch> {
  return { kind, field: field === undefined ? field : checkField(field, caller), optional: false };
}

/**
 * A column of strings. As with every column, `field` is a header name or a position from 0, and defaults to
 * the name of the column's property. A field with bytes that are not valid in the encoding makes a bad row.
 *
 * @example
 * const csv = utf8('City,Country Code\nWindhoek,NA\n');
 * [...recordsSync(csv, { city: text(), code: text(1) })]; // => [{ city: 'Windhoek', code: 'NA' }]
 */
export function text(field?: Field): Column<string, string[]> {
  return column('text', field);
}

/**
 * A column of safe integers, with an optional sign. An integer outside the safe range makes a bad row, and
 * is never rounded.
 *
 * @example
 * [...recordsSync(utf8('a,b\n1,42'), { n: int(1) })]; // => [{ n: 42 }]
 */
export function int(field?: Field): Column<number, Float64Array> {
  return column('int', field);
}

/**
 * A column of integers of any size, as `bigint`s.
 *
 * @example
 * const csv = utf8('id\n9007199254740993');
 * [...recordsSync(csv, { id: integer() })]; // => [{ id: 9007199254740993n }]
 */
export function integer(field?: Field): Column<bigint, bigint[]> {
  return column('integer', field);
}

/**
 * A column of finite numbers, rounded in the same way as by `Number`. A number may have a sign and an
 * exponent.
 *
 * @example
 * [...recordsSync(utf8('Price\n-1.5e2'), { x: double('Price') })]; // => [{ x: -150 }]
 */
export function double(field?: Field): Column<number, Float64Array> {
  return column('double', field);
}

/**
 * A column of byte strings. Each value is a copy of the field's bytes, without its quotes. Input in another
 * encoding is converted to UTF-8 first.
 *
 * @example
 * [...recordsSync(hex('6b0aff0a'), { k: bytes() })]; // => [{ k: hex('ff') }]
 */
export function bytes(field?: Field): Column<ByteString, ByteString[]> {
  return column('bytes', field);
}

/**
 * Allows the column `inner` to have missing values, which become `undefined`, or NaN in a typed array. A
 * value is missing if its field is empty, is one of the dialect's `missing` markers, or is absent from a
 * ragged row. In a text column, a quoted empty field (`""`) is the empty string rather than a missing
 * value.
 *
 * @example
 * const columns = { code: optional(text()), people: optional(int()) };
 * [...recordsSync(utf8('code,people\nNA,NA'), columns)]; // => [{ code: 'NA', people: undefined }]
 */
export function optional<Value, Batch>(
  inner: Column<Value, Batch>,
): Column<Value | undefined, Batch extends Float64Array ? Batch : (Value | undefined)[]>;
/**
 * Allows the column `inner` to have missing values. With `default`, a missing value becomes that value.
 * With `absent: true`, the column may also be absent from the header.
 *
 * @example
 * const columns = { count: optional(int(), { default: 1 }), note: optional(text(), { absent: true }) };
 * [...recordsSync(utf8('id,count\n7,'), columns)]; // => [{ count: 1, note: undefined }]
 */
export function optional<Value, Batch, Default = undefined>(
  inner: Column<Value, Batch>,
  options: { readonly default?: Default; readonly absent?: boolean | undefined },
): Column<
  Value | Default,
  [Batch, Default] extends [Float64Array, number | undefined] ? Batch : (Value | Default)[]
>;
export function optional(
  inner: Column,
  options: { readonly default?: unknown; readonly absent?: boolean | undefined } = {},
): Column {
  const names: OptionNames<typeof options> = { default: true, absent: true };
  const { default: fallback, absent = false } = checkOptions(options, names, 'optional');
  return {
    ...checkColumn(inner, 'optional'),
    optional: true,
    fallback,
    mayBeAbsent: checkChoice(absent, [true, false], 'absent'),
  };
}

/**
 * The type that `allColumns` returns: the named columns, plus a column of type `Other` under any other
 * name.
 */
export type AllColumns<
  Named extends Columns,
  Other extends Column = Column<string, string[]>,
> = Named & Readonly<Record<string, Other>>;

const OTHERS = /* @__PURE__ */ Symbol.for('@bytestring/records/all-columns');

/**
 * Selects the given `columns` and also every other column of the input, each under its name in the header.
 * The other columns are read as text, or with the column type `others` if you pass one. A repeated name is
 * an error. A writer takes the other columns from the first record, in the order of the file that the
 * record came from.
 *
 * @example
 * const csv = utf8('name,age,city\nAnn,36,Oslo\n');
 * [...recordsSync(csv, allColumns({ age: int() }))]; // => [{ name: 'Ann', age: 36, city: 'Oslo' }]
 */
export function allColumns<
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It names no columns.
  Named extends Columns = {},
  Other extends Column = Column<string, string[]>,
>(columns?: Named, others?: Other): AllColumns<Named, Other> {
  if (columns !== undefined) listColumns(columns);
  return {
    ...columns,
    [OTHERS]: others === undefined || checkColumn(others, 'others'),
  } as unknown as AllColumns<Named, Other>;
}

export const wantsOthers = (columns: Columns): boolean => OTHERS in columns;

/** Returns the column type that was passed to `allColumns` for the other columns, if any. */
export function typeOfOthers(columns: Columns): Column | undefined {
  const others = (columns as { [OTHERS]?: Column | true })[OTHERS];
  return others === true ? undefined : others;
}

function checkColumn<C extends Column<unknown, unknown>>(value: C, caller: string): C {
  if (typeof (value as Partial<C> | undefined)?.kind === 'string') return value;
  const isParser = typeof value === 'function' || '~standard' in Object(value);
  const advice = isParser
    ? ' (with its parentheses; for a schema or a parser of your own, use parsed(schema))'
    : '';
  throw invalidArgument(caller, `a column, such as text() or double()${advice}`, value);
}

/** A column with the name of its property. Its `field` is always set. */
export interface NamedColumn extends Column {
  readonly name: string;
  readonly field: Field;
  /** Whether `field` is a single literal key, which is never parsed as a path. */
  readonly isKey?: boolean;
  /** The name that a writer gives the column in its output, if `field` and `name` do not say it. */
  readonly title?: string;
}

export function listColumns(columns: Columns): NamedColumn[] {
  if (Object(columns) !== columns || Array.isArray(columns) || typeof columns === 'function')
    throw invalidArgument('columns', 'an object such as { city: text() }', columns);
  return Object.entries(columns).map(([name, each]) => ({
    ...checkColumn(each, `Column ${describe(name)}`),
    name,
    field: each.field ?? name,
  }));
}
