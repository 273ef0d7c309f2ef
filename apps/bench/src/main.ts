// pnpm bench [pattern…] [--published] [--rounds N] [--smoke]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { Data } from './data.js';
import type { Job } from './job.js';
import { PUBLISHED } from './published.js';
import { megabytes, missed, RESULTS, type Results, type Row, times } from './results.js';
import { Runner } from './run.js';
import { median, type Sample } from './sample.js';
import { SUITES } from './suites.js';

const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string' },
    published: { type: 'boolean', default: false },
    smoke: { type: 'boolean', default: false },
  },
});
const runner = new Runner(new Data(options.smoke ? 0.001 : 1));

/** The contenders take turns, so that a slow spell of the machine falls on all of them. */
function compare({ id, title, ours, against, rounds = 3 }: Job): Row[] {
  const peers = against
    .flatMap(({ peers }) => Object.entries(peers))
    .filter(([, peer]) => runner.available(peer));
  const samples = new Map<string, Sample[]>();
  for (let round = options.smoke ? 1 : Number(options.rounds ?? rounds); round > 0; round--) {
    for (const [name, contender] of [['ours', ours] as const, ...peers]) {
      const sample = runner.sample(id, name, contender);
      samples.set(name, [...(samples.get(name) ?? []), sample]);
      const { answer } = samples.get('ours')![0]!;
      if (sample.answer !== answer)
        throw new Error(`${id}: ${name} answers ${sample.answer}, and we answer ${answer}.`);
    }
  }

  const own = samples.get('ours')!;
  const peak = (name: string): number | undefined => samples.get(name)!.at(-1)!.peakBytes;
  return against.flatMap(({ name: peer, target, peers }) =>
    Object.keys(peers)
      .filter((name) => samples.has(name))
      .map((name) => ({
        id,
        title,
        peer,
        fastest: name,
        target,
        ratio: median(
          samples
            .get(name)!
            .map(({ milliseconds }, round) => milliseconds / own[round]!.milliseconds),
        ),
        milliseconds: median(own.map(({ milliseconds }) => milliseconds)),
        peakBytes: peak('ours'),
        peerPeakBytes: peak(name),
      }))
      .sort((a, b) => a.ratio - b.ratio)
      .slice(0, 1),
  );
}

function print(row: Row): void {
  const aim = row.target === undefined ? '' : `${missed(row) ? 'MISSES' : 'meets'} ${row.target}×`;
  const cells = [
    row.id.padEnd(38),
    times(row.ratio).padStart(6),
    aim.padEnd(11),
    `${row.milliseconds.toFixed(1)} ms`.padStart(10),
    megabytes(row.peakBytes).padStart(7),
  ];
  console.log(
    `${cells.join('  ')}  vs ${row.fastest.replaceAll('`', '')} ${megabytes(row.peerPeakBytes)}`,
  );
}

const machine = `${cpus()[0]!.model.trim()}, ${availableParallelism()} cores, ${process.platform} ${process.arch}`;
console.log(
  `Node ${process.version} on ${machine}; ${runner.haskell ?? 'no ghc, so no Haskell peers'}`,
);
if (!process.env.BYTESTRING_DATA)
  console.log('BYTESTRING_DATA is not set, so the lipsum jobs are skipped.');

const rows: Row[] = [];
for (const load of Object.values(SUITES)) {
  for (const job of (await load()).jobs) {
    if (patterns.length > 0 && !patterns.some((pattern) => job.id.includes(pattern))) continue;
    if (options.published && !Object.values(PUBLISHED).some((jobs) => job.id in jobs)) continue;
    if (job.needsLipsum && !process.env.BYTESTRING_DATA) continue;
    for (const row of compare(job)) {
      print(row);
      rows.push(row);
    }
  }
}

if (!options.smoke) {
  const name = `node-${parseInt(process.versions.node)}.json`;
  const file = new URL(name, RESULTS);
  // A run of some jobs replaces only their rows.
  const saved =
    patterns.length > 0 && existsSync(file)
      ? (JSON.parse(readFileSync(file, 'utf8')) as Results).rows
      : [];
  const latest = new Map([...saved, ...rows].map((row) => [row.id + row.peer, row]));
  const results: Results = {
    node: process.version,
    machine,
    haskell: runner.haskell,
    rows: [...latest.values()],
  };
  mkdirSync(RESULTS, { recursive: true });
  writeFileSync(file, JSON.stringify(results));
}
