import type { Source } from '@bytestring/line-io';
import type { Dialect } from '../dialect.js';
import { report } from '../errors.js';
import { Blocks } from '../read/blocks.js';
import { parserFor } from '../read/filter/parser.js';
import { startOf } from '../read/sources.js';
import { dropRows } from '../scan/drop-rows.js';
import { MAX_ROWS } from '../scan/kernel/memory-map.js';
import type { WantedColumn } from '../scan/layout.js';
import { sniff } from '../sniff/sniff.js';
import { type ColumnProfile, ColumnProfiler } from './column-profile.js';

/** What a whole file shows about its columns. */
export interface TableProfile {
  /** The number of rows, without the bad ones. */
  readonly rows: number;
  /** The columns that `sniff` finds, in their order. */
  readonly columns: readonly ColumnProfile[];
}

/**
 * Reads a table or a log of any format that `sniff` knows, and returns each column's type, its number of
 * missing values, and its least and greatest values. A column has a type other than `text` only if all its
 * values do. It takes one pass, and constant memory.
 *
 * @example
 * const { columns } = await profileColumns(new Blob(['city,tip\nOslo,1.5\nRome,NA\nOslo,4\n']));
 * columns[1]; // => { name: 'tip', missing: 1, type: 'number', min: 1.5, max: 4 }
 */
export async function profileColumns(source: Source, dialect: Dialect = {}): Promise<TableProfile> {
  const sniffed = await sniff(source, dialect);
  const wanted = sniffed.columns.map(({ name, isNumeric }, position): WantedColumn => ({
    field: sniffed.dialect.format ? (name ?? position) : position,
    optional: true,
    reads: isNumeric ? 'number' : 'date',
    isUntyped: true,
  }));
  const parser = parserFor(sniffed.dialect, { wanted, dictionaries: 0 }, startOf(sniffed.source));
  const profilers = wanted.map(
    ({ field }, index) => new ColumnProfiler(field, index, parser.options),
  );
  const rowNumbers = new Int32Array(MAX_ROWS);
  let rows = 0;
  for await (const block of new Blocks(sniffed.source, parser)) {
    const empty = block.takeEmptyRows(parser.options.skipEmptyRows);
    const bad = block.badRows();
    for (const row of bad) report(block.problemOf(row), parser.dialect);
    block.problems.clear();
    const dropped = new Set([...empty, ...bad]);
    if (dropped.size > 0) dropRows(block, (row) => dropped.has(row));
    rows += block.rows;
    for (const profiler of profilers) profiler.add(block, rowNumbers);
  }
  return { rows, columns: profilers.map((each, i) => each.finish(sniffed.columns[i]!.name)) };
}
