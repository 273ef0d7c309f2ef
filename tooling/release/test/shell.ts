import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../src/workspace.js';

/** The environment of a user's shell, without what a package manager passes to its scripts. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_config_(call|package|user_agent|verify)|npm_(?!config)|NODE_PATH|TURBO_HASH)/i.test(
        name,
      ),
  ),
);

/** Runs a command, and gives its output. A failure throws with all that it printed. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** A repository of one commit, with the files of the working tree. */
export function snapshot(folder) {
  for (const path of run(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  )
    .split('\0')
    .filter(Boolean)) {
    cpSync(join(ROOT, path), join(folder, path));
  }
  run(folder, 'git', 'init', '--quiet', '--initial-branch=main');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '-m',
    'Snapshot',
  );
  return folder;
}
