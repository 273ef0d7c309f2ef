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

/** Returns a function that creates temporary files, which are removed after the test file has run. */
export function files() {
  const scratch = scratchFolder();
  let made = 0;
  return (content) => {
    const path = scratch(`file-${made++}`);
    writeFileSync(path, content);
    return path;
  };
}
