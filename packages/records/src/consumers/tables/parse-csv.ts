import type { ByteString } from '@bytestring/bytes-core';
import type { Columns, RecordOf } from '../../columns.js';
import type { Dialect } from '../../dialect.js';
import { FULL_ENGINE } from '../reading/full-engine.js';
import { TableParser } from './table-parser.js';

const parser = /* @__PURE__ */ new TableParser(FULL_ENGINE);

/**
 * Parses a table in memory into objects of strings, keyed by the header. Without a `delimiter`, it uses
 * the comma, semicolon, tab or pipe that the header has, or the comma if the header has several of them.
 * Rows of empty fields are skipped. A bad row throws, unless `onInvalid` is set.
 *
 * @example
 * parseCsv('name;born\nAnn;1990\n'); // => [{ name: 'Ann', born: '1990' }]
 * parseCsv('name,born\nAnn,1990\n', { columns: { born: int() } }); // => [{ born: 1990 }]
 */
export function parseCsv<C extends Columns>(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  options: Dialect & { readonly columns: C },
): RecordOf<C>[];
export function parseCsv(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  options?: Dialect,
): Record<string, string>[];
export function parseCsv(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  options: Dialect & { readonly columns?: Columns } = {},
): unknown[] {
  return parser.parse(input, options);
}
