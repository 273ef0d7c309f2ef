import type { ByteString } from '@bytestring/bytes-core';
import { checkChoice, describe, invalidArgument } from '@bytestring/bytes-core/extend';
import { MAX_FIELDS } from './core/kernel/memory-map.js';

/** A name in the header, a key or a path, or a position from 0. */
export type Field = string | number;

/** How a field becomes a `Value`, and a run of fields a `Batch`. */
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
  /** @internal For the kind `'custom'`. A bundle then holds the code only if the column is used. */
  readonly type?: unknown;
  /** @internal What a missing value becomes. */
  readonly fallback?: unknown;
  /** @internal Whether the header may lack it. */
  readonly mayBeAbsent?: boolean;
}

/** The wanted columns, by the names of the properties that they become. */
export type Columns = Readonly<Record<string, Column>>;

/** The record that some columns give. */
export type RecordOf<C extends Columns> = {
  -readonly [Name in keyof C]: NonNullable<C[Name]['~types']>['value'];
};

type Validated<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** A codec of `@bytestring/text-convert/codec`, or any Standard Schema that takes a string. */
export interface FieldParser<T> {
  readonly '~standard': {
    readonly validate: (input: unknown) => Validated<T> | Promise<Validated<T>>;
  };
}

const WRAPPED = "{ '~standard': { validate: (text) => ({ value: fn(text) }) } } for a function";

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
 * A string. Like every column, it takes a header name or a position, and by default the name of its
 * property. Bytes that are not valid in the encoding make a bad row.
 *
 * @example
 * const csv = utf8('City,Country Code\nWindhoek,NA\n');
 * [...recordsSync(csv, { city: text(), code: text(1) })]; // => [{ city: 'Windhoek', code: 'NA' }]
 */
export function text(field?: Field): Column<string, string[]> {
  return column('text', field);
}

/**
 * A safe integer, with an optional sign. A larger one is a bad row, and is never rounded.
 *
 * @example
 * [...recordsSync(utf8('a,b\n1,42'), { n: int(1) })]; // => [{ n: 42 }]
 */
export function int(field?: Field): Column<number, Float64Array> {
  return column('int', field);
}

/**
 * An integer of any size.
 *
 * @example
 * const csv = utf8('id\n9007199254740993');
 * [...recordsSync(csv, { id: integer() })]; // => [{ id: 9007199254740993n }]
 */
export function integer(field?: Field): Column<bigint, bigint[]> {
  return column('integer', field);
}

/**
 * A finite number, rounded as `Number` rounds it. It may have a sign and an exponent.
 *
 * @example
 * [...recordsSync(utf8('Price\n-1.5e2'), { x: double('Price') })]; // => [{ x: -150 }]
 */
export function double(field?: Field): Column<number, Float64Array> {
  return column('double', field);
}

/**
 * A copy of the field's bytes, without its quotes. Input in another encoding is first made UTF-8.
 *
 * @example
 * [...recordsSync(hex('6b0aff0a'), { k: bytes() })]; // => [{ k: hex('ff') }]
 */
export function bytes(field?: Field): Column<ByteString, ByteString[]> {
  return column('bytes', field);
}

/**
 * What a codec or a Standard Schema makes of the field's text. What it refuses is a bad row. It must
 * answer without a promise. If the schema has a default, an empty field gets that.
 *
 * @example
 * const port = parsed((await import('@bytestring/text-convert/codec')).word16);
 * [...recordsSync(utf8('port\n8080'), { port })]; // => [{ port: 8080 }]
 */
export function parsed<T>(parser: FieldParser<T>, field?: Field): Column<T, T[]> {
  const standard = (parser as Partial<FieldParser<T>> | undefined)?.['~standard'];
  if (typeof standard?.validate !== 'function')
    throw invalidArgument(
      'parsed',
      `a codec or a Standard Schema${typeof parser === 'function' ? `, such as ${WRAPPED}` : ''}`,
      parser,
    );
  return { ...column<T, T[]>('parsed', field), parser };
}

/**
 * `inner`, or `undefined` for a field that is empty, or is one of the dialect's `missing`, or that a
 * ragged row lacks. For text, `""` is the empty string. In a typed array, a missing value is NaN.
 *
 * @example
 * const columns = { code: optional(text()), people: optional(int()) };
 * [...recordsSync(utf8('code,people\nNA,NA'), columns)]; // => [{ code: 'NA', people: undefined }]
 */
export function optional<Value, Batch>(
  inner: Column<Value, Batch>,
): Column<Value | undefined, Batch extends Float64Array ? Batch : (Value | undefined)[]>;
/**
 * With `default`, a missing value becomes that. With `absent: true`, the header may lack the column.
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
  const { default: fallback, absent = false } = Object(options) as typeof options;
  return {
    ...checkColumn(inner, 'optional'),
    optional: true,
    fallback,
    mayBeAbsent: checkChoice(absent, [true, false], 'absent'),
  };
}

/** The columns of `allColumns`: those that are named, and every other one. */
export type AllColumns<
  Named extends Columns,
  Other extends Column = Column<string, string[]>,
> = Named & Readonly<Record<string, Other>>;

const OTHERS = /* @__PURE__ */ Symbol.for('@bytestring/records/all-columns');

/**
 * The given columns, and every other one under its name in the header, as text or as the column `others`. A
 * writer takes the others from the first record, in the order of the file that it came from. A repeated name
 * is an error.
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

/** The type that `allColumns` was given for the others, if any. */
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

/** A column with its property's name, and a field for certain. */
export interface NamedColumn extends Column {
  readonly name: string;
  readonly field: Field;
  /** Whether `field` is one key as it stands, and never a path. */
  readonly isKey?: boolean;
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
