import { runModule } from '@bytestring/test-kit';
import { expect, it } from 'vitest';

function outcomeOf(program) {
  const { status, stderr } = runModule(`
    import { Writer, WriterSync } from '@bytestring/line-io';
    import { interact, stdout } from '@bytestring/line-io/node';
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import { PassThrough } from 'node:stream';
    const stream = new PassThrough().resume();
    ${program}`);
  return [status, stderr];
}

it.each([
  `await new Writer(stream).write('a')`,
  `await new Writer(stream).write('a'); stream.end()`,
  `await new Writer(new WritableStream()).write('a')`,
  `new WriterSync({ writeSync: () => 1 }).write('a')`,
  `new Writer(stream).write('a'.repeat(1e5)); process.exit()`,
  `await new Writer(fs.createWriteStream('/dev/null')).write('a'); process.exit()`,
])('says that output was lost, and fails: %s', (program) => {
  expect(outcomeOf(program)).toEqual([1, expect.stringMatching(/^Output was lost: .*\.\n$/)]);
});

it.each([
  `new Writer(stream)`,
  `const writer = new Writer(stream); await writer.write('a'); await writer.flush()`,
  `const writer = new Writer(stream); await writer.write('a'); await writer.abort()`,
  `await new Writer(stream).write('a'); stream.destroy()`,
  `await new Writer(process.stdout).write('a'); process.exit()`,
])('ends quietly: %s', (program) => {
  expect(outcomeOf(program)).toEqual([0, '']);
});

it("takes Windows' EOF for a closed pipe", () => {
  const program = `
    fs.writeSync = () => { throw Object.assign(new Error(), { code: 'EOF', syscall: 'write' }); };
    syncBuiltinESMExports();
    interact(function* () { for (;;) yield 'y'; });
    new WriterSync(stdout()).write('left at exit');`;
  expect(outcomeOf(program)).toEqual([0, '']);
});
