// Turns the examples of the manual and of doc comments into modules that check their own results.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from '@bytestring/config/typescript';
import { descendants, exportsOf, statementsOf } from './declarations.js';
import { allEntries, type Entry, publishedPackages, ROOT } from './workspace.js';

export interface Example {
  readonly title: string;
  readonly code: string;
}

const importsFrom = (entry: string, names: string): Record<string, string> =>
  Object.fromEntries(
    names.split(' ').map((name) => [name, `import { ${name} } from '@bytestring/${entry}';`]),
  );

/** What a doc comment may use besides the exports of its own entry. */
const AMBIENT = {
  utf8: "import { utf8 } from '@bytestring/bytes-core';",
  hex: "import { hex } from '@bytestring/bytes-core';",
  B: "import * as B from '@bytestring/bytes-core';",
  L: "import * as L from '@bytestring/bytes-lazy';",
  Bd: "import * as Bd from '@bytestring/builder';",
  P: "import * as P from '@bytestring/builder/prim';",
  T: "import * as T from '@bytestring/text-convert';",
  ...importsFrom(
    'line-io',
    'forEachLineSync Reader textLines textLinesSync withWriterSync WriterSync',
  ),
  ...importsFrom('line-io/node', 'file fileSink readFile stdin'),
  fc: "import fc from 'fast-check';",
};

function importsFor(code: string, entry: Entry): string {
  const own = exportsOf(entry);
  const used = [...new Set(code.match(/[A-Za-z]\w*/g))].filter(
    (name) => !new RegExp(`(const|let|function\\*?) ${name}\\b`).test(code),
  );
  const ambient = Object.entries(AMBIENT).filter(([name]) => used.includes(name) && !own.has(name));
  return [
    `import { ${used.filter((name) => own.has(name)).join(', ')} } from '${entry.specifier}';`,
    ...ambient.map(([, line]) => line),
  ].join('\n');
}

export function docCommentExamples(): Example[] {
  // A name that two entries of a package export has its examples run with the first.
  const seen = new Set<ts.Symbol>();
  return allEntries().flatMap((entry) =>
    [...exportsOf(entry)].flatMap(([name, symbol]) => {
      if (seen.has(symbol)) return [];
      const tags = statementsOf(symbol, entry)
        .flatMap(descendants)
        .flatMap((node) => ts.getJSDocTags(node));
      if (tags.length > 0) seen.add(symbol);
      return [...new Set(tags)]
        .filter(({ tagName }) => tagName.text === 'example')
        .map(({ comment }) => ts.getTextOfJSDocComment(comment)!)
        .map((code) => ({
          title: `${entry.specifier} ${name}`,
          code: `${importsFor(code, entry)}\n${code}`,
        }));
    }),
  );
}

export function manualPages(): string[] {
  const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  return [
    join(ROOT, 'README.md'),
    join(ROOT, 'INTERNALS.md'),
    ...docs.map((name) => join(ROOT, 'docs', name)),
    ...publishedPackages().map(({ folder }) => join(folder, 'README.md')),
  ];
}

export function manualExamples(language: string): Example[] {
  return manualPages().flatMap((page) =>
    Array.from(
      readFileSync(page, 'utf8').matchAll(
        new RegExp(`^\`\`\`(?:${language})\n([^]*?)^\`\`\``, 'gm'),
      ),
      ([, code], i) => ({
        title: `${relative(ROOT, page)}, example ${i + 1}`,
        code: code!,
      }),
    ),
  );
}

/** Makes each `expression; // => value` an assertion. */
export function withAssertions(code: string): string {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.ESNext);
  let result = code;
  for (const { expression, end } of descendants(file)
    .filter(ts.isExpressionStatement)
    .sort((a, b) => b.end - a.end)) {
    const [comment, want] = /^ \/\/ => (.*)/.exec(code.slice(end)) ?? [];
    if (!comment) continue;
    result = `${result.slice(0, expression.getStart(file))};expect(${expression.getText(file)}).toEqual(${want!});${result.slice(end + comment.length)}`;
  }
  if (result.includes('// =>')) throw new Error(`A result is not after an expression in:\n${code}`);
  return `import { expect } from 'vitest';\n${result}\n`;
}
