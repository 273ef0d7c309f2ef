import { resolve } from 'node:path';
import ts from '@bytestring/config/typescript';

/** Compiles `lines` as a module of the current package, and returns each line's errors. */
export function typeErrors(lines: readonly string[]): string[] {
  const path = resolve('type-test.ts');
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? lines.join('\n') : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);

  const errors = lines.map(() => '');
  for (const { file, start, messageText } of ts.getPreEmitDiagnostics(program)) {
    const line = file?.fileName === path ? file.getLineAndCharacterOfPosition(start!).line : 0;
    errors[line]! += ts.flattenDiagnosticMessageText(messageText, ' ');
  }
  return errors;
}
