import type { ByteString } from '@bytestring/bytes-core';
import type { Columns, RecordOf } from '../column.js';
import type { Dialect } from '../dialect.js';
import { FULL_ENGINE } from './full-engine.js';
import { TableParser } from './table-parser.js';

const parser = /* @__PURE__ */ new TableParser(FULL_ENGINE);

/**
 * Parses a table in memory into objects of strings, keyed by the header. It detects the dialect as every
 * reader does. A bad row throws, unless `onInvalid` is set.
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
