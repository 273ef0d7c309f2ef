// Runs the command in the tests' own process, which is ten times faster than starting a new one. Pipes,
// terminals, signals, threads and the bundle itself need a real process: see run.ts.
import { vi } from 'vitest';
import { report } from '../src/exit-code.js';
import { createProgram } from '../src/program.js';

const streams = vi.hoisted(() => ({ input: Buffer.alloc(0), output: [], errors: [] }));

vi.mock('@bytestring/line-io/node', async (original) => {
  const { chunksOf, pack } = await import('@bytestring/bytes-core');
  const sinkInto = (chunks) => ({
    writeSync(bytes) {
      chunks.push(Buffer.from(bytes));
      return bytes.length;
    },
  });
  return {
    ...(await original()),
    stdin: () => chunksOf(pack(streams.input), 65_536).values(),
    stdout: () => sinkInto(streams.output),
    descriptor: () => sinkInto(streams.output),
    stderr: () => sinkInto(streams.errors),
  };
});

/** Returns the same result as `run`. Each call must finish before the next starts. */
export async function call(args, input = '') {
  Object.assign(streams, { input: Buffer.from(input), output: [], errors: [] });
  const status = await createProgram()
    .parseAsync(args, { from: 'user' })
    .then(() => process.exitCode ?? 0, report);
  process.exitCode = undefined;
  const bytes = Buffer.concat(streams.output);
  return { status, bytes, stdout: String(bytes), stderr: String(Buffer.concat(streams.errors)) };
}
