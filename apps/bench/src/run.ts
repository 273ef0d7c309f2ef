// Takes one sample of one contender, of any kind.
import { execFileSync, spawnSync, type StdioOptions } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Data } from './data.js';
import type { Command, Contender } from './job.js';
import { digest, type Sample } from './sample.js';

const GNU_TIME = '/usr/bin/time';
// Extra certificates would add their loading to every start of Node.
const env = { ...process.env, LC_ALL: 'C', NODE_EXTRA_CA_CERTS: undefined };

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const output = (
  command: string,
  args: readonly string[],
  variables: NodeJS.ProcessEnv = env,
): string => execFileSync(command, args, { encoding: 'utf8', env: variables });
const installed = (command: string): boolean =>
  spawnSync(command, ['--version'], { stdio: 'ignore' }).error === undefined;

export class Runner {
  /** The versions of GHC and its bytestring, if they are installed. */
  readonly haskell = installed('ghc')
    ? `GHC ${output('ghc', ['--numeric-version']).trim()}, bytestring ${output('ghc-pkg', ['field', 'bytestring', 'version', '--simple-output']).trim()}`
    : undefined;
  private compiled = false;
  private readonly packages = new Set<string>();
  private readonly answers = new Map<Command, string>();

  constructor(private readonly data: Data) {}

  available(contender: Contender): boolean {
    if (typeof contender === 'function') return true;
    if ('haskell' in contender) return this.haskell !== undefined;
    if (contender.needs === undefined) return installed(contender.argv(this.data)[0]!);
    if (this.data.scale < 1) return false;
    if (this.packages.has(contender.needs)) return true;
    this.packages.add(contender.needs);
    output(
      'npm',
      ['install', '--loglevel=error', '--prefix', this.data.path(''), contender.needs],
      process.env,
    );
    return true;
  }

  sample(id: string, name: string, contender: Contender): Sample {
    if (typeof contender === 'function') {
      return JSON.parse(
        output(process.execPath, [here('measure.js'), id, name, String(this.data.scale)]),
      ) as Sample;
    }
    return 'haskell' in contender
      ? this.haskellSample(contender.haskell(this.data))
      : this.commandSample(contender);
  }

  private haskellSample(args: readonly string[]): Sample {
    const peer = this.data.path('Peer');
    if (!this.compiled)
      output('ghc', [
        '-O2',
        '-outputdir',
        this.data.path('ghc'),
        '-o',
        peer,
        here('../haskell/Peer.hs'),
      ]);
    this.compiled = true;
    const [milliseconds, answer] = output(peer, args).trim().split(' ');
    return { milliseconds: Number(milliseconds), answer: answer! };
  }

  /** Output that is compared whole is large, so it is read in a run of its own that is not timed. */
  private commandSample(command: Command): Sample {
    const argv = command.argv(this.data);
    const report = this.data.path('time');
    const timed = process.platform === 'linux' && existsSync(GNU_TIME);
    const [program, ...args] = timed ? [GNU_TIME, '-f', '%M', '-o', report, ...argv] : argv;
    const stdio: StdioOptions = ['ignore', command.answer ? 'pipe' : 'ignore', 'inherit'];
    if (!command.answer && !this.answers.has(command))
      this.answers.set(command, output('sh', ['-c', '"$@" | cksum', 'sh', ...argv]));

    // The system may have dropped the input from its cache since the last run.
    execFileSync('cat', [argv.find((arg) => arg.startsWith(this.data.path('')))!], {
      stdio: 'ignore',
    });
    const before = performance.now();
    const stdout = execFileSync(program!, args, {
      stdio,
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    return {
      milliseconds: performance.now() - before,
      answer: command.answer ? digest(command.answer(stdout)) : this.answers.get(command)!,
      peakBytes: timed ? 1024 * Number(readFileSync(report, 'utf8')) : undefined,
    };
  }
}
