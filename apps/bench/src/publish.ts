// Rewrites the tables in docs/performance.md and the README, and the chart, from the saved results.
// A suite that has none keeps its table.
import { markdownTable } from 'markdown-table';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chart } from './chart.js';
import { megabytes, missed, RESULTS, type Results, type Row, times } from './results.js';
import { SUITES } from './suites.js';

const ROOT = new URL('../../../', import.meta.url);
const PAGE = 'docs/performance.md';
const HEADLINES = /^(programs\/|records\/(rows|csv|all|strings|log|write|stats-.*)$)/;

const runs = readdirSync(RESULTS)
  .map((name) => JSON.parse(readFileSync(new URL(name, RESULTS), 'utf8')) as Results)
  .sort((a, b) => a.node.localeCompare(b.node));
const first = runs[0]!;
const nameOf = ({ node }: Results): string => `Node ${parseInt(node.slice(1))}`;

/** The row of `run` for the same job and peer. */
const twinIn = (run: Results, { id, peer }: Row): Row | undefined =>
  run.rows.find((row) => row.id === id && row.peer === peer);

function table(suite: string): string {
  const streams = [
    'records',
    'logs',
    'questions',
    'tables',
    'programs',
    'lines',
    'command',
  ].includes(suite);
  const columns = runs.filter(({ rows }) => rows.some(({ id }) => id.startsWith(suite)));
  const cell = (row: Row | undefined): string =>
    !row ? '' : missed(row) ? `**${times(row.ratio)}**` : times(row.ratio);
  const body = first.rows
    .filter(({ id }) => id.startsWith(suite))
    .map((row) => [
      row.title,
      row.peer,
      row.target === undefined ? '' : `${row.target}×`,
      ...columns.map((run) => cell(twinIn(run, row))),
      ...(streams ? [megabytes(row.peakBytes)] : []),
    ]);
  return markdownTable([
    ['Job', 'Peer', 'Target', ...columns.map(nameOf), ...(streams ? ['Our peak RSS'] : [])],
    ...body,
  ]);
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

const headlines = first.rows
  .filter(({ id }) => HEADLINES.test(id))
  .map((row) => ({ ...row, ratios: runs.flatMap((run) => twinIn(run, row)?.ratio ?? []) }));
if (headlines.length > 0) {
  const names = runs.map(nameOf);
  const body = headlines.map(({ title, peer, ratios }) => [title, peer, ...ratios.map(times)]);
  replaceSection('README.md', 'results', markdownTable([['Program', 'Peer', ...names], ...body]));
  writeFileSync(new URL('docs/ratios.svg', ROOT), chart(names, headlines));
}
