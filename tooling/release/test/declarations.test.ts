import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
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

const folder = resolve('node_modules/.declarations');
beforeAll(() => void mkdirSync(folder, { recursive: true }));
afterAll(() => rmSync(folder, { recursive: true }));

function complaints(extension, code) {
  const path = resolve(folder, `program.${extension}`);
  writeFileSync(path, code);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([path], BARE))
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

describe.each(['mts', 'cts'])('with only ES2022 and the DOM, in a .%s file', (extension) => {
  // One at a time, so that none leans on a library that another brings in.
  it.each(publishedPackages().filter((each) => entriesOf(each).length > 0))(
    '$name compiles',
    (owner) => {
      const imports = entriesOf(owner).map(
        ({ specifier }, i) => `import * as m${i} from '${specifier}';`,
      );
      expect(complaints(extension, imports.join('\n'))).toEqual([]);
    },
  );

  it('readers suit `using`', () => {
    const code = `import { empty } from '@bytestring/bytes-core';
      import { Reader, ReaderSync } from '@bytestring/line-io';
      export async function read() {
        using first = new ReaderSync(empty);
        await using second = new Reader(empty);
      }`;
    expect(complaints(extension, code)).toEqual([]);
  });
});
