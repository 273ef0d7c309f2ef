// Rewrites the tables in docs/performance.md and the README, and the chart, from the saved results.
import { markdownTable } from 'markdown-table';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chart } from './chart.js';
import { megabytes, missed, RESULTS, type Results, type Row, times } from './results.js';
import { SUITES } from './suites.js';

const ROOT = new URL('../../../', import.meta.url);
const HEADLINES = [
  'lines/sync-rows',
  'lines/sync-log',
  'command/stats',
  'bytes/search',
  'bytes/map',
  'numbers/decimals',
  'output/writer',
];

const runs = readdirSync(RESULTS)
  .map((name) => JSON.parse(readFileSync(new URL(name, RESULTS), 'utf8')) as Results)
  .sort((a, b) => a.node.localeCompare(b.node) || Number(a.polluted) - Number(b.polluted));
const first = runs[0]!;
const nameOf = ({ node, polluted }: Results): string =>
  `Node ${parseInt(node.slice(1))}${polluted ? ', mixed' : ''}`;

function table(suite: string): string {
  const streams = suite === 'lines' || suite === 'command';
  const columns = runs.filter(({ rows }) => rows.some(({ id }) => id.startsWith(suite)));
  const cell = (row: Row | undefined): string =>
    !row ? '' : missed(row) ? `**${times(row.ratio)}**` : times(row.ratio);
  const body = first.rows
    .filter(({ id }) => id.startsWith(suite))
    .map(({ id, title, peer, target, peakBytes }) => [
      title,
      peer,
      target === undefined ? '' : `${target}×`,
      ...columns.map(({ rows }) => cell(rows.find((row) => row.id === id && row.peer === peer))),
      ...(streams ? [megabytes(peakBytes)] : []),
    ]);
  return markdownTable([
    ['Job', 'Peer', 'Target', ...columns.map(nameOf), ...(streams ? ['Our peak RSS'] : [])],
    ...body,
  ]);
}

function replaceSection(path: string, content: string): void {
  const file = new URL(path, ROOT);
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(
      /(?<=<!-- results -->\n)[^]*(?=<!-- \/results -->)/,
      () => `\n${content}\n\n`,
    ),
  );
}

const versions = [...new Set(runs.map(({ node }) => node))].join(' and ');
const sections = Object.entries(SUITES).map(
  ([suite, { title }]) => `### ${title}\n\n${table(suite)}`,
);
replaceSection(
  'docs/performance.md',
  [
    `Measured on ${first.machine}, with Node ${versions}; ${first.haskell ?? 'no Haskell'}.`,
    ...sections,
  ].join('\n\n'),
);

const headlines = HEADLINES.map((id) => first.rows.find((row) => row.id === id)!);
replaceSection(
  'README.md',
  markdownTable([
    ['Job', 'Peer', 'Ratio'],
    ...headlines.map(({ title, peer, ratio }) => [title, peer, times(ratio)]),
  ]),
);
writeFileSync(
  new URL('docs/ratios.svg', ROOT),
  chart(`Times as fast as the peer, on ${nameOf(first)}`, headlines),
);
