import type { Source, SourceSync } from '@bytestring/line-io';
import type { Block } from '../blocks/block.js';
import type { Dialect } from '../dialect.js';
import { report } from '../errors.js';
import { Blocks, BlocksSync } from '../reading/blocks.js';
import { startOf } from '../reading/sources.js';
import type { Query, SummaryOf } from './query.js';
import { type Feeder, Tally } from './tally.js';

/** Adds a block's good rows, and reports its bad ones. */
export function addAndReport(feeder: Feeder, block: Block): void {
  feeder.add(block);
  for (const [, fault] of block.sortedFaults()) report(fault, feeder.parser.dialect);
}

/**
 * Groups the rows by some columns, with the count, minimum, mean, maximum and sum of another. Memory
 * grows only with the number of groups. Keys are compared byte for byte.
 *
 * @example
 * const csv = utf8('city,amount\nOslo,0.1\nOslo,0.2\nOslo,NA\n');
 * const summary = summarizeSync(csv, { by: 'city', value: 'amount' });
 * [...groupsOf(summary)]; // => [{ keys: ['Oslo'], count: 2, min: 0.1, mean: 0.15, max: 0.2, sum: 0.3 }]
 * summary.missing; // => 1
 */
export function summarizeSync<Q extends Query>(
  source: SourceSync,
  query: Q,
  dialect: Dialect = {},
): SummaryOf<Q> {
  const tally = new Tally(query, dialect);
  const feeder = tally.feeder(startOf(source));
  for (const block of new BlocksSync(source, feeder.parser)) addAndReport(feeder, block);
  return tally.finish();
}

/** As `summarizeSync`, for any source. For a file, `summarizeFile` in `/node` uses threads. */
export async function summarize<Q extends Query>(
  source: Source,
  query: Q,
  dialect: Dialect = {},
): Promise<SummaryOf<Q>> {
  const tally = new Tally(query, dialect);
  const feeder = tally.feeder(startOf(source));
  for await (const block of new Blocks(source, feeder.parser)) addAndReport(feeder, block);
  return tally.finish();
}
