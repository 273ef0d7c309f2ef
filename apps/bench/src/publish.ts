// Rewrites the tables in docs/performance.md and the README, and the chart, from the saved results.
// A suite that has none keeps its table.
import { markdownTable } from 'markdown-table';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chart } from './chart.js';
import { megabytes, RESULTS, type Results, type Row, times } from './results.js';
import { SUITES } from './suites.js';

const ROOT = new URL('../../../', import.meta.url);
const PAGE = 'docs/performance.md';
/** The rows of the README and the chart, by id, with titles that need no heading. */
const HEADLINES: Record<string, string> = {
  'logs/requests': "Time by URL, from pino's JSON Lines",
  'records/rows': 'Sum by key, from short rows',
  'records/csv': 'Sum by key, from two columns of a CSV',
  'records/all': 'Read nine typed columns of a CSV',
  'stats/csv': '`bytestring stats` on that CSV',
  'keys/1000000': '`bytestring stats` with a million keys',
};
/** The suites whose jobs run in the process that times them, so that its memory says nothing. */
const OPERATIONS = ['bytes', 'output', 'numbers', 'encodings', 'thresholds'];

const runs = readdirSync(RESULTS)
  .map((name) => JSON.parse(readFileSync(new URL(name, RESULTS), 'utf8')) as Results)
  .sort((a, b) => a.node.localeCompare(b.node));
const first = runs[0]!;
const nameOf = ({ node }: Results): string => `Node ${parseInt(node.slice(1))}`;

/** The row of `run` for the same job and peer. */
const twinIn = (run: Results, { id, peer }: Row): Row | undefined =>
  run.rows.find((row) => row.id === id && row.peer === peer);

function table(suite: string): string {
  const columns = runs.filter(({ rows }) => rows.some(({ id }) => id.startsWith(suite)));
  const extras: Record<string, (row: Row) => string> = {
    ...(suite === 'keys' && { 'Our time': (row) => `${(row.milliseconds / 1000).toFixed(2)} s` }),
    ...(!OPERATIONS.includes(suite) && { 'Our memory': (row) => megabytes(row.peakBytes) }),
    ...(['stats', 'keys'].includes(suite) && {
      "Peer's memory": (row) => megabytes(row.peerPeakBytes),
    }),
  };
  const cell = (row: Row | undefined): string =>
    !row ? '' : row.ratio < 1 ? `**${times(row.ratio)}**` : times(row.ratio);
  const body = first.rows
    .filter(({ id }) => id.startsWith(suite))
    .map((row) => [
      row.title,
      row.peer,
      ...columns.map((run) => cell(twinIn(run, row))),
      ...Object.values(extras).map((extra) => extra(row)),
    ]);
  return markdownTable([['Job', 'Peer', ...columns.map(nameOf), ...Object.keys(extras)], ...body]);
}

function replaceSection(path: string, name: string, content: string): void {
  const file = new URL(path, ROOT);
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(
      new RegExp(`(?<=<!-- ${name} -->\n)[^]*(?=<!-- /${name} -->)`),
      () => `\n${content}\n\n`,
    ),
  );
}

const versions = [...new Set(runs.map(({ node }) => node))].join(' and ');
replaceSection(PAGE, 'machine', `Measured on ${first.machine}, with Node ${versions}.`);
for (const suite of Object.keys(SUITES))
  if (first.rows.some(({ id }) => id.startsWith(suite))) replaceSection(PAGE, suite, table(suite));
if (first.haskell && first.rows.some(({ peer }) => peer.includes('Haskell')))
  replaceSection(PAGE, 'haskell', `The Haskell peers are built with ${first.haskell}.`);

const headlines = Object.entries(HEADLINES).flatMap(([id, title]) =>
  first.rows
    .filter((row) => row.id === id)
    .map((row) => ({
      ...row,
      title,
      ratios: runs.flatMap((run) => twinIn(run, row)?.ratio ?? []),
    })),
);
if (headlines.length === Object.keys(HEADLINES).length) {
  const names = runs.map(nameOf);
  const body = headlines.map(({ title, peer, ratios }) => [title, peer, ...ratios.map(times)]);
  replaceSection('README.md', 'results', markdownTable([['Program', 'Peer', ...names], ...body]));
  writeFileSync(new URL('docs/ratios.svg', ROOT), chart(names, headlines));
}
