// Summarizes known and unknown files, on one thread and on several.
import { writeFileSync } from 'node:fs';
import { utf8 } from '@bytestring/bytes-core';
import { decompressed } from '@bytestring/line-io';
import { file } from '@bytestring/line-io/node';
import * as R from '@bytestring/records';
import { mapRanges, summarizeFile } from '@bytestring/records/node';
import { detectEncoding } from '@bytestring/text-convert/detect';
import { print, printError } from '../../print.mjs';

const query = { by: 'city', value: 'amount' };
const summary = await R.summarize(file('orders.csv'), query);
print('groups', summary.size, R.groupsOf(summary));
for (const sort of ['key', 'count', 'min', 'mean', 'max', 'sum']) {
  const keysOf = (order) => Array.from(R.groupsOf(summary, order), ({ keys }) => keys[0]);
  print(`by ${sort}`, keysOf({ sort }), keysOf({ sort, reverse: true, top: 2 }));
}
print(
  'counts',
  R.groupsOf(R.summarizeSync(file('access.log'), { by: ['method', 'status'] }, R.accessLog)),
);
const total = R.summarizeSync(file('orders.csv'), { value: 3 });
print('total', total.missing, R.groupsOf(total));

const more = await R.summarize(decompressed(file('more-orders.csv.gz')), query);
print('merged', R.groupsOf(R.mergeSummaries([summary, structuredClone(more)])));
await printError('different queries', () => R.mergeSummaries([summary, total]));

const inferring = { by: 0, value: 1, infer: true };
const prices = R.summarizeSync(utf8('item,price\na,"$1,200.50"\na,($2.60)\n'), inferring);
print('inferred', prices.unit, R.groupsOf(prices), Array.isArray(prices.notices));
await printError('ambiguous', () =>
  R.summarizeSync(utf8('k;v\na;1,234\n'), inferring, { delimiter: ';' }),
);

// The guesses of `sniff` are not public, but a plain file must still be read correctly with them.
const sniffed = await R.sniff(file('report.csv'), { query: inferring, detectEncoding });
print(
  'sniffed',
  sniffed.names,
  sniffed.width,
  sniffed.columns.map(({ name, sample, isNumeric }) => [name, sample, isNumeric]),
);
print('report', R.groupsOf(await R.summarize(sniffed.source, inferring, sniffed.dialect)));
print(
  'reasons',
  sniffed.reasons.every(
    ({ option, doubtful, message }) => option && message && typeof doubtful === 'boolean',
  ),
);
print('log format', R.sniffSync(file('access.log')).dialect.format);

const rows = Array.from({ length: 3000 }, (_, i) => `"city\n${i % 3}",${i / 8}\n`);
writeFileSync('large.csv', `city,amount\n${rows.join('')}`);
print('threads', R.groupsOf(await summarizeFile('large.csv', query, { threads: 2 })));
const task = new URL('modules/count-large.mjs', import.meta.url);
const counts = await mapRanges('large.csv', task, { threads: 2, data: { least: 300 } });
print(
  'ranges',
  counts.reduce((a, b) => a + b),
);
