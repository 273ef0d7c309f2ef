// The jobs that race one of our whole programs against a peer's.
import { fileURLToPath } from 'node:url';
import type { Data } from '../data.js';
import { type Command, type Job, versus } from '../job.js';

const PEERS = {
  readline: '`readline`',
  udsv: 'uDSV',
  strings: 'joined strings',
  buffer: '`Buffer` by hand',
  protobufjs: 'protobufjs',
  'redis-parser': 'redis-parser',
};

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
}

/** For the programs in `programs/<suite>.ts`. */
export function racesOf(suite: string): Races {
  const programs = fileURLToPath(new URL(`programs/${suite}.js`, import.meta.url));
  const program: Races['program'] = (job, side, input) => ({
    argv: (data) => [process.execPath, programs, job, side, ...input(data)],
    answer: (stdout) => stdout.trim(),
  });
  const race: Races['race'] = (job, title, input, peer, target) => ({
    id: `${suite}/${job}`,
    title,
    ours: program(job, 'ours', input),
    against: [versus(PEERS[peer], target, program(job, peer, input))],
  });
  return { program, race };
}
