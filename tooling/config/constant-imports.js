/** As esbuild prints it. The source has single quotes, so a program in a string does not match. */
const NAMED_IMPORT = /^import \{([^}]*)\} from ("(?!vitest")[^"]+");$/gm;

/**
 * Vitest turns each use of an imported name into the call of a getter, even in the innermost loop.
 * This plugin reads each name once instead, which is safe because imports have no cycles. Without it, the
 * tests of bytes-core take 13 s instead of 11.
 */
export const constantImports = {
  name: 'constant-imports',
  transform(code, path) {
    if (!path.endsWith('.ts')) return null;
    const constants = (_, names, from, at) =>
      `import * as module${at} from ${from}; const {${names.replaceAll(' as ', ': ')}} = module${at};`;
    // Every line stays where it is, and so does the source map.
    return { code: code.replace(NAMED_IMPORT, constants), map: null };
  },
};
