// Measures one contender in a fresh process: measure.js JOB PEER SCALE
import { existsSync, readFileSync } from 'node:fs';
import { Data } from './data.js';
import type { InProcess } from './job.js';
import { digest, median, type Sample } from './sample.js';
import { SUITES } from './suites.js';

const [id, peer, scale] = process.argv.slice(2) as [string, string, string];
const data = new Data(Number(scale));
const job = (await SUITES[id.split('/')[0]!]!()).jobs.find((each) => each.id === id)!;
const contender = job.against.find(({ peers }) => peer in peers)?.peers[peer] ?? job.ours;

const work = (contender as InProcess)(data);
let result: unknown;

/** Repeats the work for at least `milliseconds`, and gives the time of each run. */
async function runFor(milliseconds: number): Promise<number[]> {
  const times = [];
  for (
    let spent = 0;
    times.length === 0 || spent < milliseconds * data.scale;
    spent += times.at(-1)!
  ) {
    const before = performance.now();
    result = await work();
    times.push(performance.now() - before);
  }
  return times;
}

/** On Linux, `maxRSS` starts from the parent's. */
function peakBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

// The first runs also pay for compiling, and for touching new memory.
const [firstRun] = await runFor(100);
if (firstRun! < 700) await runFor(100);
const sample: Sample = {
  milliseconds: median(await runFor(300)),
  peakBytes: peakBytes(),
  answer: digest(result),
};
console.log(JSON.stringify(sample));
