// Runs the programs and command lines of `test/released` against the build of a checkout.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { publishedPackages, ROOT } from './workspace.js';

export const RELEASED = join(ROOT, 'tooling/release/test/released');

/** The packages of other projects that the programs import. */
const THIRD_PARTY = {
  '@types/node': 'node_modules/@types/node',
  eslint: 'node_modules/eslint',
  'fast-check': 'node_modules/fast-check',
};

const TIMEOUT_MS = 60_000;

export interface CommandResult {
  readonly status: number | null;
  readonly stdout: string;
}

export function releasedCommits(): string[] {
  return readdirSync(RELEASED, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);
}

/** The file names of a commit's programs. Subfolders hold the modules that those load. */
export function programsOf(commit: string): string[] {
  return readdirSync(join(RELEASED, commit, 'programs')).filter((name) => /\.[cm]js$/.test(name));
}

export function commandsOf(commit: string): string[] {
  return readFileSync(join(RELEASED, commit, 'commands.sh'), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'));
}

export const expectedPath = (commit: string, name: string): string =>
  join(RELEASED, commit, 'expected', name);

/** A copy of `test/released` that has the packages of one checkout installed, like a user's project. */
export class Project {
  constructor(
    readonly folder: string,
    checkout = ROOT,
  ) {
    cpSync(RELEASED, folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
    for (const each of publishedPackages(checkout)) this.link(each.name, each.folder);
    for (const [name, path] of Object.entries(THIRD_PARTY)) this.link(name, join(ROOT, path));
    this.link('.bin/bytestring', join(checkout, 'apps/cli/bin/bytestring.cjs'));
  }

  /** Runs a program in the commit's `inputs`, and returns its output. It throws if the program fails. */
  runProgram(commit: string, name: string): string {
    const path = join(this.folder, commit, 'programs', name);
    const { status, stdout, stderr } = this.spawn(commit, process.execPath, [path]);
    if (status !== 0) throw new Error(`${commit}/programs/${name} failed:\n${stdout}${stderr}`);
    return stdout;
  }

  /** Runs a command line in the commit's `inputs`. Standard error has only messages, so it is left out. */
  runCommand(commit: string, line: string): CommandResult {
    const { status, stdout } = this.spawn(commit, 'bash', ['-o', 'pipefail', '-c', line]);
    return { status, stdout };
  }

  private link(name: string, target: string): void {
    const path = join(this.folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path);
  }

  private spawn(commit: string, file: string, args: string[]): CommandResult & { stderr: string } {
    const bin = join(this.folder, 'node_modules/.bin');
    const PATH = [bin, dirname(process.execPath), process.env.PATH].join(delimiter);
    const { status, stdout, stderr, error } = spawnSync(file, args, {
      cwd: join(this.folder, commit, 'inputs'),
      env: { PATH, LC_ALL: 'C' },
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: TIMEOUT_MS,
    });
    if (error) throw error;
    // Decoding is strict, because a replacement character would make different bytes compare equal.
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return { status, stdout: decoder.decode(stdout), stderr: String(stderr) };
  }
}
