import ts from '@bytestring/config/typescript';
import type { Entry } from './workspace.js';

/** What an entry declares. Each string is a list of names, separated by spaces. */
export interface DeclaredNames {
  readonly values: string;
  readonly types: string;
  /** The public members of each class and interface. */
  readonly members: Record<string, string>;
}

const listed = (symbols: readonly ts.Symbol[]): string =>
  symbols
    .map(({ name }) => name)
    .sort()
    .join(' ');

/** Reads the names of each entry from its declarations, which `program` must include. */
export function declaredNames(
  program: ts.Program,
  entries: readonly Entry[],
): Record<string, DeclaredNames> {
  const checker = program.getTypeChecker();
  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  // A member that is named by a symbol has a different internal name in each compilation.
  const isPublic = ({ name, valueDeclaration }: ts.Symbol): boolean =>
    !name.startsWith('__@') &&
    !(
      valueDeclaration &&
      ts.getCombinedModifierFlags(valueDeclaration) &
        ts.ModifierFlags.NonPublicAccessibilityModifier
    );
  const membersOf = (symbol: ts.Symbol): string =>
    listed(checker.getDeclaredTypeOfSymbol(resolved(symbol)).getProperties().filter(isPublic));

  const namesOf = ({ declarations }: Entry): DeclaredNames => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(declarations)!)!;
    const having = (flags: ts.SymbolFlags): ts.Symbol[] =>
      checker.getExportsOfModule(module).filter((symbol) => resolved(symbol).flags & flags);
    const withMembers = having(ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    return {
      values: listed(having(ts.SymbolFlags.Value)),
      types: listed(having(ts.SymbolFlags.Type)),
      members: Object.fromEntries(withMembers.map((symbol) => [symbol.name, membersOf(symbol)])),
    };
  };
  return Object.fromEntries(entries.map((entry) => [entry.specifier, namesOf(entry)]));
}
