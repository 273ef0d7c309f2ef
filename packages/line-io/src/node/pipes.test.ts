import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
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

it('runs interact, which stops without an error when the output is closed', () => {
  expect(
    pipeline('yes | ours | head -1', 'N.interact((input) => L.map(input, (byte) => byte & 0x5f));'),
  ).toBe('Y');
});

it('runs interact in constant memory', () => {
  const program =
    'N.interact((input) => L.copy(input)); console.error(process.resourceUsage().maxRSS < 200_000);';
  expect(pipeline('head -c 400000000 /dev/zero | ours | wc -c', program)).toBe('400000000\ntrue');
});

it('keeps the output of a child that exits before the first read', async () => {
  const lines = textLines(spawn('sh', ['-c', 'echo a; echo b']).stdout);
  await delay(200);
  expect(await collect(lines)).toEqual(['a', 'b']);
});

describe.each(['', 'Sync'])('after an early stop of lines%s', (first) => {
  it.each(['', 'Sync'])('lines%s of stdin continues with the next line', (second) => {
    const program = `
      for await (const line of IO.lines${first}(N.stdin())) break;
      await new Promise((resolve) => setTimeout(resolve, 50));
      let next = 2;
      for await (const line of IO.textLines${second}(N.stdin())) if (line === String(next)) next++;
      console.log(next);`;
    const command = 'seq 50000 | ours; f=$(mktemp); seq 50000 >$f; ours <$f; rm $f';
    expect(pipeline(command, program)).toBe('50001\n50001');
  });
});

it('exits after an early stop, while stdin is still open', async () => {
  const program = `
    import { lines, linesSync } from '@bytestring/line-io';
    import { stdin } from '@bytestring/line-io/node';
    for (const read of [lines, lines, linesSync]) for await (const line of read(stdin())) break;`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', program]);
  child.stdin.write('a\nb\nc\nd\n');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

it('leaves no listener on process.stdout, and sends what was not flushed', () => {
  const program = `
    for (let i = 0; i < 12; i++) {
      const writer = new IO.Writer(process.stdout);
      await writer.write(B.ascii('.'));
      await writer[i % 2 ? 'flush' : 'close']();
    }
    await new IO.Writer(process.stdout).write(B.ascii(String(process.stdout.listenerCount('error'))));`;
  expect(pipeline('ours | cat', program)).toBe('............0');
});

it.each([
  ['new IO.Writer(N.fileSink(path, { atomic: false }))', ''],
  ['new IO.WriterSync(N.fileSink(path, { append: true }))', 'process.exit()'],
  ['new IO.Writer(N.descriptor(fs.openSync(path, "w")))', 'process.exit()'],
  ['new IO.Writer(fs.createWriteStream(path))', ''],
])('flushes %s when the process ends', (writer, end) => {
  const program = `import fs from 'node:fs'; const path = process.env.F; await ${writer}.write(B.ascii('kept')); ${end}`;
  expect(pipeline('export F=$(mktemp); ours; cat $F; rm $F', program)).toBe('kept');
});

it('fails if its descriptor was closed before the exit, and writes to no other file', () => {
  const program = `
    import fs from 'node:fs';
    const fd = fs.openSync('/dev/null', 'w');
    new IO.WriterSync(N.descriptor(fd)).write(B.ascii('lost'));
    fs.closeSync(fd);
    fs.openSync(process.env.F, 'w');`;
  expect(pipeline('export F=$(mktemp); ours; cat $F; rm $F', program)).toMatch(
    /^Output was lost.*\nexit 1$/,
  );
  expect(pipeline('ours', `new IO.WriterSync(N.fileSink('/dev/full')).writeLine();`)).toMatch(
    /ENOSPC[^]*exit/,
  );
});
