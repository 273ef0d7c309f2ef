// The columns of a writer that uses `allColumns`: the named columns, and those found in the records'
// keys.
import { ByteStringError } from '@bytestring/bytes-core';
import type { Column, NamedColumn } from '../column.js';
import { foldName } from '../scan/layout.js';
import { excerpt } from '../errors.js';
import type { WriterDialect } from '../writer-dialect.js';

export const anyColumn = (name: string): NamedColumn => ({
  kind: 'any',
  field: name,
  optional: false,
  name,
  isKey: true,
});

/**
 * Returns the columns for records with these keys, in the keys' order. Named columns that are not among
 * the keys come last.
 */
export function columnsFor(
  named: readonly NamedColumn[],
  keys: readonly string[],
  { header }: WriterDialect,
  otherType: Column | undefined,
): NamedColumn[] {
  const byName = new Map(named.map((column) => [column.name, column]));
  const names = new Set([...keys, ...byName.keys()]);
  const columns = Array.from(
    names,
    (name) => byName.get(name) ?? { ...anyColumn(name), ...otherType, field: name },
  );
  const taken = new Set(columns.map(({ field }) => foldName(String(field))));
  const unfilled =
    typeof header === 'object' ? header.filter((name) => !taken.has(foldName(name))) : [];
  return [...columns, ...unfilled.map(anyColumn)];
}

export function notInHeader(key: string): ByteStringError {
  const message = `${excerpt(key)} is not in the header, which has the keys of the first record. Name it in allColumns.`;
  return new ByteStringError('INVALID_ARGUMENT', message);
}
