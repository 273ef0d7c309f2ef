import type { Source, SourceSync } from '@bytestring/line-io';
import { Blocks, BlocksSync } from '../read/blocks.js';
import { startOf } from '../read/sources.js';
import type { Query } from './query.js';
import type { SummaryOf } from './summary-of.js';
import { addAndReport, Aggregator } from './aggregator.js';
import type { Dialect } from '../dialect.js';

/**
 * Groups the rows by the columns `query.by`, and computes `query.aggregates` for each group, or the usual
 * statistics of the column `query.value`. Memory use grows only with the number of groups, unless you ask for
 * percentiles or distinct counts. Keys are compared byte for byte, apart from spaces around them.
 *
 * @example
 * const csv = utf8('city,amount\nOslo,0.1\nOslo,0.2\nOslo,NA\n');
 * const summary = summarizeSync(csv, { by: 'city', value: 'amount' });
 * [...groupsOf(summary)]; // => [{ keys: ['Oslo'], count: 2, min: 0.1, mean: 0.15, max: 0.2, sum: 0.3 }]
 * const both = summarizeSync(csv, { aggregates: { cities: { distinct: 'city' }, top: { max: 'amount' } } });
 * [...groupsOf(both)]; // => [{ keys: [], count: 3, cities: 1, top: 0.2 }]
 */
export function summarizeSync<const Q extends Query>(
  source: SourceSync,
  query: Q,
  dialect: Dialect = {},
): SummaryOf<Q> {
  const aggregator = new Aggregator(query, dialect);
  const input = aggregator.input(startOf(source));
  for (const block of new BlocksSync(source, input.parser)) addAndReport(input, block);
  return aggregator.finish();
}

/**
 * Like `summarizeSync`, but asynchronous and for any source. To summarize a file on several threads, use
 * `summarizeFile` from `@bytestring/records/node`.
 *
 * @example
 * const summary = await summarize(new Blob(['city\nOslo\nOslo\n']), { by: 'city' });
 * [...groupsOf(summary)]; // => [{ keys: ['Oslo'], count: 2 }]
 */
export async function summarize<const Q extends Query>(
  source: Source,
  query: Q,
  dialect: Dialect = {},
): Promise<SummaryOf<Q>> {
  const aggregator = new Aggregator(query, dialect);
  const input = aggregator.input(startOf(source));
  for await (const block of new Blocks(source, input.parser)) addAndReport(input, block);
  return aggregator.finish();
}
