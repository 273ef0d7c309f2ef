import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import ts from '@bytestring/config/typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { COMPILER_OPTIONS } from '../src/declarations.js';
import { entriesOf, publishedPackages } from '../src/workspace.js';

/** A project for browsers that checks its libraries. */
const BARE = {
  ...COMPILER_OPTIONS,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
  skipLibCheck: false,
  skipDefaultLibCheck: true,
};

const libraries = publishedPackages().filter((each) => entriesOf(each).length > 0);

const folder = resolve('node_modules/.declarations');
beforeAll(() => void mkdirSync(folder, { recursive: true }));
afterAll(() => rmSync(folder, { recursive: true }));

/** Parses each of the compiler's own libraries once, though every program still picks its own. */
const host = ts.createCompilerHost(BARE);
const [parsed, parse] = [new Map(), host.getSourceFile];
host.getSourceFile = (path, ...rest) => {
  if (!basename(path).startsWith('lib.')) return parse(path, ...rest);
  if (!parsed.has(path)) parsed.set(path, parse(path, ...rest));
  return parsed.get(path);
};

function diagnosticsOf(extension, code) {
  const path = resolve(folder, `program.${extension}`);
  writeFileSync(path, code);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([path], BARE, host))
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

describe.each(['mts', 'cts'])('with only ES2022 and the DOM, in a .%s file', (extension) => {
  // One at a time, so that none leans on a library that another brings in.
  it.each(libraries)('$name compiles', (owner) => {
    const imports = entriesOf(owner).map(
      ({ specifier }, i) => `import * as m${i} from '${specifier}';`,
    );
    expect(diagnosticsOf(extension, imports.join('\n'))).toEqual([]);
  });

  it('readers suit `using`', () => {
    const code = `import { empty } from '@bytestring/bytes-core';
      import { Reader, ReaderSync } from '@bytestring/line-io';
      export async function read() {
        using first = new ReaderSync(empty);
        await using second = new Reader(empty);
      }`;
    expect(diagnosticsOf(extension, code)).toEqual([]);
  });
});

describe.each(libraries)('the declaration files of $name', (owner) => {
  const dist = join(owner.folder, 'dist');
  const files = readdirSync(dist).filter((name) => /\.d\.c?ts$/.test(name));
  const linesLike = (pattern, names = files) =>
    names
      .flatMap((name) => readFileSync(join(dist, name), 'utf8').split('\n'))
      .filter((line) => pattern.test(line));

  it('are named after an entry or a source file', () => {
    const known = [
      ...entriesOf(owner).map(({ declarations }) => basename(declarations, '.d.ts')),
      ...readdirSync(join(owner.folder, 'src'), { recursive: true }).map((path) =>
        basename(path, '.ts'),
      ),
    ];
    expect(files).toContain('index.d.cts');
    expect(files.filter((name) => !known.includes(name.replace(/\.d\.c?ts$/, '')))).toEqual([]);
  });

  it('pass no name to each other as one letter', () => {
    expect(linesLike(/^(import|export) .*\{.*( \w as | as \w[, ])/)).toEqual([]);
  });

  it('leave out what is internal', () => {
    expect(linesLike(/@internal/)).toEqual([]);
  });

  it('do not lead from CommonJS to an ES module', () => {
    const common = files.filter((name) => name.endsWith('.cts'));
    expect(linesLike(/(from |import[ (])['"]\.\/.*\.js['"]/, common)).toEqual([]);
  });
});
