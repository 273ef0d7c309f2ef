import { fileURLToPath } from 'node:url';
import type { Data } from './data.js';

export const CLI = fileURLToPath(
  new URL('bin/bytestring.cjs', import.meta.resolve('@bytestring/cli/package.json')),
);

/** The timed work. Its result is compared between contenders, outside the timing. */
export type Work = () => unknown;

/** Work in a Node process of its own. What comes before the returned function is not timed. */
export type InProcess = (data: Data) => Work;

/** A command that is timed from start to exit. */
export interface Command {
  readonly argv: (data: Data) => readonly string[];
  /** The comparable part of what it prints. Without this, all of it is compared. */
  readonly answer?: (stdout: string) => unknown;
  /** An npm package that is too large to be a dependency. A full run installs it beside the data. */
  readonly needs?: string | undefined;
}

/** A job of `haskell/Peer.hs`, which times itself. */
export interface Haskell {
  readonly haskell: (data: Data) => readonly string[];
}

export type Contender = InProcess | Command | Haskell;

export interface Comparison {
  readonly name: string;
  /** The least ratio of the peer's time to ours that the project aims for. */
  readonly target?: number;
  /** With several, the fastest counts. */
  readonly peers: Readonly<Record<string, Contender>>;
}

export interface Job {
  readonly id: string;
  readonly title: string;
  readonly ours: Contender;
  readonly against: readonly Comparison[];
  readonly needsLipsum?: boolean;
  /** Three by default. Very short operations vary more between processes, so they ask for more. */
  readonly rounds?: number;
}

export function versus(name: string, target: number | undefined, peer: Contender): Comparison {
  return { name, target, peers: { [name]: peer } };
}

const kept = new Array<unknown>(256).fill(undefined);

/** Stores a result where the compiler cannot see that it goes unused. */
export function keep(index: number, value: unknown): void {
  kept[index & 255] = value;
}

/** Work that calls `operation` a number of times, and gives its last result. Large results do not pile up. */
export function repeated(times: number, operation: () => unknown, size = 0): Work {
  const mask = size > 1000 ? 0 : 255;
  return () => {
    for (let i = 1; i < times; i++) keep(i & mask, operation());
    return operation();
  };
}
