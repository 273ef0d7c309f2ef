// An ESLint rule against imports that lead back to their own file, even if only for types.
// It follows relative paths. Between packages, turbo refuses a circle.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from './typescript.js';

const statOf = (path) => statSync(path, { throwIfNoEntry: false });

/** Each relative import of `code`: the file that it leads to, and where it stands. */
function importsIn(code, path) {
  return ts
    .preProcessFile(code)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName, pos }) => {
      const named = resolve(dirname(path), fileName);
      const target = [named.replace(/js$/, 'ts'), named].find((each) => statOf(each)?.isFile());
      return target ? [{ target, pos }] : [];
    });
}

const known = new Map();

/** An editor keeps the rule loaded while files change, so each is read again when it is newer. */
function importsOf(path) {
  const changed = statOf(path)?.mtimeMs;
  if (changed === undefined) return [];
  if (known.get(path)?.changed !== changed)
    known.set(path, { changed, imports: importsIn(readFileSync(path, 'utf8'), path) });
  return known.get(path).imports;
}

/** The shortest chain of imports from `start` to `goal`, with both, or `undefined`. */
function chain(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [path, steps] of chains) {
    if (path === goal) return steps;
    for (const { target } of importsOf(path))
      if (!chains.has(target)) chains.set(target, [...steps, target]);
  }
  return undefined;
}

export const noImportCircles = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      circle: 'This import leads back here: {{steps}}. Move what they share to a file of its own.',
    },
  },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { target, pos } of importsIn(sourceCode.text, filename)) {
        const steps = chain(target, filename)?.map((path) => relative(dirname(filename), path));
        if (!steps) continue;
        const loc = sourceCode.getLocFromIndex(pos);
        report({ loc, messageId: 'circle', data: { steps: steps.join(' → ') } });
      }
    },
  }),
};
