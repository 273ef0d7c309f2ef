// The jobs that race one of our whole programs, or the command, against a peer's.
import { fileURLToPath } from 'node:url';
import type { Data } from '../data.js';
import { CLI, type Command, type Job, versus } from '../job.js';
import { digestOfSums } from '../programs/sums.js';

const DUCKDB = '@duckdb/node-api@1.5.6-r.1';
const PEERS = { readline: '`readline`', udsv: 'uDSV', strings: 'joined strings', duckdb: 'DuckDB' };

export type Input = (data: Data) => readonly string[];

interface Races {
  readonly program: (job: string, side: string, input: Input) => Command;
  readonly race: (
    job: string,
    title: string,
    input: Input,
    peer: keyof typeof PEERS,
    target: number,
  ) => Job;
  readonly stats: (
    job: string,
    title: string,
    input: Input,
    flags: string[],
    target: number,
  ) => Job;
}

/** For the programs in `programs/<suite>.ts`. */
export function racesOf(suite: string): Races {
  const programs = fileURLToPath(new URL(`programs/${suite}.js`, import.meta.url));
  const program: Races['program'] = (job, side, input) => ({
    argv: (data) => [process.execPath, programs, job, side, ...input(data)],
    answer: (stdout) => stdout.trim(),
    needs: side === 'duckdb' ? DUCKDB : undefined,
  });
  const race: Races['race'] = (job, title, input, peer, target) => ({
    id: `${suite}/${job}`,
    title,
    ours: program(job, 'ours', input),
    against: [versus(PEERS[peer], target, program(job, peer, input))],
  });
  const stats: Races['stats'] = (job, title, input, flags, target) => ({
    ...race(job, title, input, 'duckdb', target),
    id: `${suite}/stats-${job}`,
    ours: {
      argv: (data) => [
        process.execPath,
        CLI,
        'stats',
        ...input(data),
        ...flags,
        '--format',
        'json',
      ],
      answer: (stdout) =>
        digestOfSums((JSON.parse(stdout) as { sum: number }[]).map(({ sum }) => sum)),
    },
  });
  return { program, race, stats };
}
