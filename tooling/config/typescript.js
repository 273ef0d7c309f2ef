import { createRequire } from 'node:module';

// `import` would search all 9 MB for the names that it exports, which takes longer than loading it.
export default createRequire(import.meta.url)('typescript');
