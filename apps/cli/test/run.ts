import { scratchFolder } from '@bytestring/test-kit';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../bin/bytestring.cjs', import.meta.url));

/** Runs the built command. */
export function run(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    input,
    maxBuffer: 1 << 28,
  });
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

/** Runs a shell script in which `bytestring` is the built command. */
export function shell(script, env = {}) {
  const prelude = 'bytestring() { "$NODE" "$BIN" "$@"; };';
  return spawnSync('bash', ['-c', prelude + script], {
    encoding: 'utf8',
    env: { ...process.env, NODE: process.execPath, BIN, ...env },
  });
}

/** A way to make files that last for one test file. */
export function files() {
  const scratch = scratchFolder();
  let made = 0;
  return (content) => {
    const path = scratch(`file-${made++}`);
    writeFileSync(path, content);
    return path;
  };
}
