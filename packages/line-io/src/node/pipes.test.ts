import { spawn, spawnSync } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { collect } from '../../test/collect.js';
import { textLines } from '../index.js';

/** Runs a shell pipeline in which `ours` stands for a process running `program`. */
function pipeline(command, program) {
  const PROGRAM = `
    import 'node:process';
    import * as B from '@bytestring/bytes-core';
    import * as L from '@bytestring/bytes-lazy';
    import * as IO from '@bytestring/line-io';
    import * as N from '@bytestring/line-io/node';
    ${program}`;
  const script = `ours() { "$NODE" --input-type=module -e "$PROGRAM" || echo "exit $?" >&2; }; ${command}`;
  const { stdout, stderr } = spawnSync('sh', ['-c', script], {
    env: { ...process.env, PROGRAM, NODE: process.execPath },
    encoding: 'utf8',
  });
  return (stdout + stderr).trim();
}

it.each(['forEachLineSync', 'forEachLine'])('%s waits for a slow writer', (name) => {
  const program = `process.stdin; console.log(await IO.${name}(N.stdin(), () => {}));`;
  expect(pipeline('(echo a; sleep 0.5; echo b) | ours', program)).toBe('2');
});

it.each(['Writer', 'WriterSync'])('%s gets every byte to a slow pipe before an exit', (name) => {
  const program = `process.stdout; await new IO.${name}(N.stdout()).write(L.replicate(1e6, 97)); process.exit();`;
  expect(pipeline('ours | (sleep 0.5; wc -c)', program)).toBe('1000000');
});

it('reports a closed pipe as an error that can be caught', () => {
  const program = `try { new IO.WriterSync(N.stdout()).write(L.cycle(B.ascii('y\\n'.repeat(99)))); } catch (error) { console.error(error.code); }`;
  expect(pipeline('ours | head -1', program)).toBe('y\nEPIPE');
});

it('interacts, and stops quietly when the output is closed', () => {
  expect(
    pipeline('yes | ours | head -1', 'N.interact((input) => L.map(input, (byte) => byte & 0x5f));'),
  ).toBe('Y');
});

it('interacts in flat memory', () => {
  const program =
    'N.interact((input) => L.copy(input)); console.error(process.resourceUsage().maxRSS < 200_000);';
  expect(pipeline('head -c 400000000 /dev/zero | ours | wc -c', program)).toBe('400000000\ntrue');
});

it('keeps the output of a child that exits before the first read', async () => {
  const lines = textLines(spawn('sh', ['-c', 'echo a; echo b']).stdout);
  await delay(200);
  expect(await collect(lines)).toEqual(['a', 'b']);
});
