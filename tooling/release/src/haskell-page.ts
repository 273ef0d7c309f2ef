// Reads docs/from-haskell.md, so that tests can check and run what it says.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

export interface Row {
  /** The first Haskell name, or the whole left cell if it has none. */
  readonly key: string;
  readonly theirs: readonly string[];
  readonly ours: readonly string[];
}

export interface Section {
  readonly title: string;
  /** The entries that a bare name is in. Several share a section that holds for each. */
  readonly entries: readonly string[];
  /** The names that stay the same. */
  readonly kept: readonly string[];
  readonly rows: readonly Row[];
}

const page = readFileSync(join(ROOT, 'docs/from-haskell.md'), 'utf8');

const codeIn = (text = ''): string[] =>
  Array.from(text.matchAll(/`([^`]+)`/g), ([, code]) => code!);

function rowsIn(text: string): Row[] {
  // The first two lines of a table are its head.
  return Array.from(text.matchAll(/^\| (.+?) +\| (.+?) +\|$/gm), ([, left, right]) => ({
    key: codeIn(left)[0] ?? left!,
    theirs: codeIn(left),
    ours: codeIn(right),
  })).slice(2);
}

export const sections: readonly Section[] = page
  .split(/^### /m)
  .slice(1)
  .map((text) => ({
    title: text.slice(0, text.indexOf('\n')),
    entries: codeIn(/^(?:In|For) ([^.]+)\./m.exec(text)?.[1]),
    kept: codeIn(/^Same name: ([^]*?)\n\n/m.exec(text)?.[1]),
    rows: rowsIn(text),
  }));

/** The bold words that begin each deliberate difference. */
export const differences: readonly string[] = Array.from(
  page.matchAll(/^- \*\*(.+?)\.?\*\*/gm),
  ([, topic]) => topic!,
);

/** The entry of a reference such as `line-io#Reader.read`, and the names after it. */
export function locate(reference: string, home: string): { entry: string; path: string[] } {
  const mark = reference.indexOf('#');
  return {
    entry: mark < 0 ? home : reference.slice(0, mark),
    path: reference.slice(mark + 1).split('.'),
  };
}

/** What a reference such as `Array.from` means to JavaScript itself, or `undefined`. */
export function builtIn(reference: string): unknown {
  if (!/^(Array|JSON|String)\b/.test(reference)) return undefined;
  return reference
    .split('.')
    .reduce<unknown>((owner, name) => Reflect.get(Object(owner) as object, name), globalThis);
}
