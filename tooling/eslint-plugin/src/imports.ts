import { findVariable, getPropertyName } from '@eslint-community/eslint-utils';
import type { Scope } from 'eslint';
import type { Node } from 'estree';

/**
 * Where a value comes from: a module, and a path made of an export's name and any property names after
 * it.
 */
export interface Origin {
  readonly module: string;
  readonly path: readonly string[];
}

/** Returns the origin of an imported name, or of a property of an imported name. */
export function originOf(node: Node, scope: Scope.Scope): Origin | undefined {
  if (node.type === 'MemberExpression') {
    const [object, name] = [originOf(node.object, scope), getPropertyName(node, scope)];
    return object && name ? { module: object.module, path: [...object.path, name] } : undefined;
  }
  const definition = node.type === 'Identifier' ? findVariable(scope, node)?.defs[0] : undefined;
  if (definition?.type !== 'ImportBinding') return undefined;

  const module = String(definition.parent.source.value);
  const specifier = definition.node;
  if (specifier.type === 'ImportNamespaceSpecifier') return { module, path: [] };
  if (specifier.type === 'ImportDefaultSpecifier') return { module, path: ['default'] };
  const { imported } = specifier;
  return {
    module,
    path: [imported.type === 'Identifier' ? imported.name : String(imported.value)],
  };
}

/** Matches both entries of the prelude, also as the main entries of `bytestring`. */
const PRELUDE = /^(?:bytestring|@?bytestring\/prelude)(?:\/node)?$/;

function entryOf(module: string): string | undefined {
  return PRELUDE.test(module) ? 'prelude' : /^@?bytestring\/(.+)/.exec(module)?.[1];
}

/**
 * If `node` refers to an export of a bytestring package, returns `entry#export`, such as
 * `char8/legacy#pack`.
 */
export function libraryExportName(node: Node, scope: Scope.Scope): string | undefined {
  const origin = originOf(node, scope);
  const entry = origin && entryOf(origin.module);
  return entry && `${entry}#${origin.path.join('.')}`;
}
