// Rewrites the tables in docs/performance.md and the README, and the chart, from the saved results.
import { markdownTable } from 'markdown-table';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chart } from './chart.js';
import { HEADLINES, PUBLISHED } from './published.js';
import { megabytes, RESULTS, type Results, type Row, times } from './results.js';

const ROOT = new URL('../../../', import.meta.url);
const PAGE = 'docs/performance.md';
const runs = readdirSync(RESULTS)
  .map((name) => JSON.parse(readFileSync(new URL(name, RESULTS), 'utf8')) as Results)
  .sort((a, b) => a.node.localeCompare(b.node));
const first = runs[0]!;
const nameOf = ({ node }: Results): string => `Node ${parseInt(node.slice(1))}`;

/** The row of `run` for the same job and peer. */
const twinIn = (run: Results, { id, peer }: Row): Row | undefined =>
  run.rows.find((row) => row.id === id && row.peer === peer);

const TITLES = Object.assign({}, ...Object.values(PUBLISHED)) as Record<string, string>;

/** Returns a row for each peer of each job, with its ratio in every run. */
const rowsOf = (ids: readonly string[]): (Row & { ratios: number[] })[] =>
  ids.flatMap((id) => {
    const rows = first.rows.filter((row) => row.id === id);
    if (rows.length === 0)
      throw new Error(`${id} has no saved result. Run pnpm bench --published.`);
    return rows.map((row) => ({
      ...row,
      title: TITLES[id]!,
      ratios: runs.flatMap((run) => twinIn(run, row)?.ratio ?? []),
    }));
  });

function table(ids: readonly string[], hasMemory: boolean): string {
  const figure = (ratio: number): string => (ratio < 1 ? `**${times(ratio)}**` : times(ratio));
  return markdownTable([
    ['Job', 'Peer', ...runs.map(nameOf), ...(hasMemory ? ['Our memory', "Peer's memory"] : [])],
    ...rowsOf(ids).map(({ title, peer, ratios, peakBytes, peerPeakBytes }) => [
      ...[title, peer, ...ratios.map(figure)],
      ...(hasMemory ? [peakBytes, peerPeakBytes].map(megabytes) : []),
    ]),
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
for (const [name, jobs] of Object.entries(PUBLISHED))
  replaceSection(PAGE, name, table(Object.keys(jobs), true));
replaceSection('README.md', 'results', table(HEADLINES, false));
writeFileSync(new URL('docs/ratios.svg', ROOT), chart(runs.map(nameOf), rowsOf(HEADLINES)));
