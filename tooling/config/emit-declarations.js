// Emits the declarations of single source files. It does not check types, which `pnpm typecheck` does.
import ts from './typescript.js';

const EMIT = { noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true };

/** The DOM's and Node's declarations are larger than any package, so one process reads them only once. */
const installed = new Map();

function hostFor(options) {
  const host = ts.createCompilerHost(options);
  return {
    ...host,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getSourceFile(path, ...rest) {
      const file = installed.get(path) ?? host.getSourceFile(path, ...rest);
      if (path.includes('/node_modules/')) installed.set(path, file);
      return file;
    },
  };
}

/** Returns a function that emits the declarations of any file that `entries` import. */
export function declarationEmitter(entries) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd(), EMIT);
  const host = hostFor(options);
  const program = ts.createProgram(entries, options, host);
  return (path) => {
    let declarations;
    const { diagnostics } = program.emit(
      program.getSourceFile(path),
      (_, text) => void (declarations = text),
    );
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
    return declarations;
  };
}
