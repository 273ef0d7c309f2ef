// Compiles the TypeScript programs of `test/released` against the declarations of a checkout.
import { join } from 'node:path';
import ts from '@bytestring/config/typescript';
import { type DeclaredNames, declaredNames } from './declared-names.js';
import type { Project } from './released.js';
import type { Entry } from './workspace.js';

export interface Compiled {
  readonly errorsOf: (commit: string) => string;
  readonly names: Record<string, DeclaredNames>;
}

export function compile(project: Project, commits: string[], entries: Entry[]): Compiled {
  const pathOf = (commit: string): string => join(project.folder, commit, 'types.ts');
  const options: ts.CompilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
    typeRoots: [join(project.folder, 'node_modules/@types')],
  };
  const host = ts.createCompilerHost(options);
  const roots = [...commits.map(pathOf), ...entries.map((entry) => entry.declarations)];
  const program = ts.createProgram(roots, options, host);
  return {
    errorsOf: (commit) =>
      ts.formatDiagnostics(
        ts.getPreEmitDiagnostics(program, program.getSourceFile(pathOf(commit))),
        host,
      ),
    names: declaredNames(program, entries),
  };
}
