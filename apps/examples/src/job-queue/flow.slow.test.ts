// This test needs redis-server.
import { from } from '@bytestring/bytes-core';
import { groupsOf, jsonLines, summarizeSync } from '@bytestring/records';
import { scratchFolder, seeded } from '@bytestring/test-kit';
import { Redis } from 'ioredis';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { summarizeOnWorkers } from './flow.js';

const scratch = scratchFolder();
const QUERY = {
  by: 'url',
  where: [
    { column: 'status', op: 'in', value: [400, 500] },
    { column: 'time', op: '!=', value: new Date(7_200_000), format: 'unix' },
  ],
  every: { column: 'time', interval: '1h', format: 'unix' },
  aggregates: {
    total: { sum: 'ms' },
    slow: { percentile: 99, of: 'ms' },
    moments: { distinct: 'time' },
  },
};

function start(command, ...args) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  return { child, hasPrinted: (text) => output.includes(text) };
}

async function startRedis() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const redis = start(
    'redis-server',
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--dir',
    scratch(''),
  );
  await expect.poll(() => redis.hasPrinted('Ready to accept'), { timeout: 30_000 }).toBe(true);
  return { host: '127.0.0.1', port };
}

const startWorker = ({ port }) =>
  start(process.execPath, '--import=tsx', 'src/job-queue/worker.ts', String(port));

/** Returns the keys that belong to a flow, and the length of the queue's longest event. */
async function leftoversIn(address) {
  const redis = new Redis(address);
  const keys = await redis.keys('*????????-????-*');
  const events = await redis.xrange('bull:summaries:events', '-', '+');
  await redis.quit();
  return { keys, longest: Math.max(...events.map((event) => JSON.stringify(event).length)) };
}

it('says which file failed and why, and leaves nothing behind', async () => {
  const paths = [scratch('good'), scratch('bad')];
  const line = '{"time":1,"url":"/","status":500,"ms":1}\n';
  writeFileSync(paths[0], line);
  writeFileSync(paths[1], line + line.replace('1}', '"slow"}'));
  const redis = await startRedis();
  startWorker(redis);
  await expect(summarizeOnWorkers(redis, paths, QUERY)).rejects.toThrow(
    /bad: Line 2.*"slow" is not a finite number/,
  );
  expect((await leftoversIn(redis)).keys).toEqual([]);
});

it('returns the same result as a single process, even if a worker is killed in the middle of a file', async () => {
  const random = seeded(5);
  const line = () =>
    `${JSON.stringify({ time: 10 * random(2000), url: `/${random(9)}`, status: 200 + 100 * random(4), ms: random(1e6) / 7 })}\n`;
  const logs = Array.from({ length: 6 }, () => Array.from({ length: 5000 }, line).join(''));
  const paths = logs.map((_, i) => scratch(`log-${i}`));
  logs.forEach((log, i) => writeFileSync(paths[i], log));
  // One file starts as a named pipe, which blocks its worker until the worker is killed.
  renameSync(paths[2], scratch('held'));
  execFileSync('mkfifo', [paths[2]]);

  const redis = await startRedis();
  const workers = [startWorker(redis), startWorker(redis)];
  const answer = summarizeOnWorkers(redis, paths, QUERY);
  const pipe = await open(paths[2], 'w');
  await pipe.writeFile(logs[2].slice(0, logs[2].length >> 1));
  renameSync(scratch('held'), paths[2]);
  const blockedWorker = () => workers.find(({ hasPrinted }) => hasPrinted(paths[2]));
  await expect.poll(blockedWorker, { timeout: 30_000 }).toBeDefined();
  const { child } = blockedWorker();
  child.kill('SIGKILL');
  await once(child, 'exit');
  await pipe.close();

  const expected = summarizeSync(from(Buffer.from(logs.join(''))), QUERY, jsonLines);
  expect(expected.size).toBe(6 * 9);
  expect([...groupsOf(await answer)]).toEqual([...groupsOf(expected)]);
  expect(workers.every(({ hasPrinted }) => hasPrinted(paths[2]))).toBe(true);
  const { keys, longest } = await leftoversIn(redis);
  expect([keys, longest < 500]).toEqual([[], true]);
});
