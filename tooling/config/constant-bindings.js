// Makes each top-level name that hot code uses a `const` that is neither imported nor exported.
//
// V8 treats only such a name as a constant. For a function declaration, a `var` (which is what esbuild
// makes of a `const`), an import or an export, it loads and checks the value at each use, even where it
// has inlined the call. In a program that works line by line, that is a third of the instructions.
import ts from './typescript.js';

const isAssignment = ({ kind }) =>
  kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
const isStep = (operator) =>
  operator === ts.SyntaxKind.PlusPlusToken || operator === ts.SyntaxKind.MinusMinusToken;

/** The names that are assigned to, and those that a hot function mentions, whatever their scope. */
function survey(file, hot) {
  const assigned = new Set();
  const used = new Set();
  const assign = (target) => {
    if (ts.isIdentifier(target)) assigned.add(target.text);
    else if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target))
      ts.forEachChild(target, assign);
  };
  let isHot = false;
  const visit = (node, inFunction) => {
    if (ts.isBinaryExpression(node) && isAssignment(node.operatorToken)) assign(node.left);
    else if (isStep(node.operator)) assign(node.operand);
    else if (ts.isIdentifier(node) && inFunction && isHot && node.parent.name !== node)
      used.add(node.text);
    ts.forEachChild(node, (child) => visit(child, inFunction || ts.isFunctionLike(node)));
  };
  for (const statement of file.statements) {
    // esbuild names each source file in a comment.
    const source = /^\s*\/\/ src\/(.+)\.ts$/m.exec(
      file.text.slice(statement.pos, statement.getStart()),
    );
    if (source) isHot = hot.includes(source[1]);
    visit(statement, false);
  }
  return { assigned, used };
}

/** Each name that functions use gets a twin to cross the module's edge. That costs a few bytes. */
function crossing(statement, specifiers, used) {
  const isImport = ts.isImportDeclaration(statement);
  let twins = '';
  const list = specifiers.map(({ name, propertyName = name }) => {
    const [from, to] = [propertyName.text, name.text];
    if (!used.has(isImport ? to : from)) return `${from} as ${to}`;
    const twin = `${to}$${isImport ? 'in' : 'out'}`;
    twins += isImport ? `const ${to} = ${twin}; ` : `const ${twin} = ${from}; `;
    return isImport ? `${from} as ${twin}` : `${twin} as ${to}`;
  });
  // Every line stays in its place, for the source map.
  const lineEnds = statement.getText().replace(/[^\n]/g, '');
  return isImport
    ? `import { ${list.join(', ')} } from ${statement.moduleSpecifier.getText()}; ${twins}${lineEnds}`
    : `${twins}export { ${list.join(', ')} };${lineEnds}`;
}

function rewritten(statement, { assigned, used }) {
  const text = statement.getText();
  const isConstant = ({ name }) => used.has(name.text) && !assigned.has(name.text);

  if (ts.isFunctionDeclaration(statement) && isConstant(statement))
    return `const ${statement.name.text} = ${text};`;
  if (ts.isVariableStatement(statement)) {
    const { declarations } = statement.declarationList;
    const areConstant = declarations.every((each) => each.initializer && isConstant(each));
    return areConstant ? text.replace(/^var/, 'const') : text;
  }
  const { importClause, exportClause, moduleSpecifier } = statement;
  const imported = !importClause?.name && importClause?.namedBindings?.elements;
  // Node's own exports change when a program patches them.
  if (imported && !moduleSpecifier.text.startsWith('node:'))
    return crossing(statement, imported, used);
  if (exportClause?.elements && !moduleSpecifier)
    return crossing(statement, exportClause.elements, used);
  return text;
}

/** `hot` has the source files that run for each line, without `src/` and `.ts`. */
export const constantBindings = (hot) => ({
  name: 'constant-bindings',
  renderChunk(code, { path }) {
    if (!/\.c?js$/.test(path)) return undefined;
    const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);
    const names = survey(file, hot);
    const parts = file.statements.map(
      (statement) => code.slice(statement.pos, statement.getStart()) + rewritten(statement, names),
    );
    return { code: parts.join('') + code.slice(file.endOfFileToken.pos) };
  },
});
