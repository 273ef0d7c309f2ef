// Finds what a package's built files take from other packages.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from './workspace.js';

export interface Import {
  readonly specifier: string;
  /** The exports that are used. */
  readonly names: readonly string[];
}

const NAMED = /^(?:import|export) (?:type )?\{([^}]*)\} from ['"]([^.][^'"]*)['"]/gm;
const NAMESPACE = /^(?:import \* as ([\w$]+) from |var ([\w$]+) = require\()['"]([^.][^'"]*)['"]/gm;
const OTHER = /\b(?:from |import\(|require\()['"]([@\w][\w/.:-]*)['"]/g;

function builtFiles({ folder }: Package, pattern: RegExp): string[] {
  return readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(join(folder, 'dist', name), 'utf8'));
}

function membersUsed(code: string, variable: string): string[] {
  // In CommonJS, Rollup wraps a namespace in a second variable.
  const member = new RegExp(
    `(?<![\\w$.])${variable.replaceAll('$', '\\$&')}(?:__namespace)?\\.(\\w+)`,
    'g',
  );
  return Array.from(code.matchAll(member), ([, name]) => name!);
}

function importsIn(file: string): Import[] {
  const code = file.replace(/^\s*\/\*\*[^]*?\*\//gm, '');
  return [
    ...Array.from(code.matchAll(NAMED), ([, list, specifier]) => ({
      specifier: specifier!,
      names: list!.split(',').map((each) => /(?:type )?([\w$]*)/.exec(each.trim())![1]!),
    })),
    ...Array.from(code.matchAll(NAMESPACE), ([, imported, required, specifier]) => ({
      specifier: specifier!,
      names: membersUsed(code, (imported ?? required)!),
    })),
    ...Array.from(code.matchAll(OTHER), ([, specifier]) => ({ specifier: specifier!, names: [] })),
  ];
}

/** Returns what the package's code and declarations import from other packages and from Node. */
export function importsOf(own: Package): Import[] {
  return builtFiles(own, /\.(c?js|d\.ts)$/).flatMap(importsIn);
}

/** Returns the name of the package that a specifier refers to. */
export const packageNameOf = (specifier: string): string => /^(@[^/]+\/)?[^/]+/.exec(specifier)![0];
