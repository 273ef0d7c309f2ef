// Turns each top-level name that hot code uses into a `const` that is neither imported nor exported.
//
// V8 treats only such a name as a constant. For a function declaration, a `var` (which esbuild makes of a
// `const`), an import or an export, it loads and checks the value at each use, even in inlined code. Without
// this plugin, a program that counts lines by key takes 10 to 14% longer.
import ts from './typescript.js';

const isAssignment = ({ kind }) =>
  kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
const isStep = (operator) =>
  operator === ts.SyntaxKind.PlusPlusToken || operator === ts.SyntaxKind.MinusMinusToken;

/** Returns the names that are assigned to, and those that a hot function uses, whatever their scope. */
function collectNames(file, hot) {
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

/** Imports or exports each used name under an alias, so that the name itself is a local constant. */
function withAliases(statement, specifiers, used) {
  const isImport = ts.isImportDeclaration(statement);
  let constants = '';
  const list = specifiers.map(({ name, propertyName = name }) => {
    const [from, to] = [propertyName.text, name.text];
    if (!used.has(isImport ? to : from)) return `${from} as ${to}`;
    const alias = `${to}$${isImport ? 'in' : 'out'}`;
    constants += isImport ? `const ${to} = ${alias}; ` : `const ${alias} = ${from}; `;
    return isImport ? `${from} as ${alias}` : `${alias} as ${to}`;
  });
  return isImport
    ? `import { ${list.join(', ')} } from ${statement.moduleSpecifier.getText()}; ${constants}`
    : `${constants}export { ${list.join(', ')} };`;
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
    return withAliases(statement, imported, used);
  if (exportClause?.elements && !moduleSpecifier)
    return withAliases(statement, exportClause.elements, used);
  return text;
}

/** `hot` has the source files that run for each line, without `src/` and `.ts`. */
export const constantBindings = (hot) => ({
  name: 'constant-bindings',
  renderChunk(code, { path }) {
    if (!/\.c?js$/.test(path)) return undefined;
    const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);
    const names = collectNames(file, hot);
    const parts = file.statements.map(
      (statement) => code.slice(statement.pos, statement.getStart()) + rewritten(statement, names),
    );
    return { code: parts.join('') + code.slice(file.endOfFileToken.pos) };
  },
});
