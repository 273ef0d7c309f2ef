import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const UNTYPED = ['**/*.{js,mjs,cjs}', '**/*.{d,test}.ts', '**/test/**'];
/** From the lowest up. See docs/architecture.md. */
const RECORD_LAYERS = [
  'scan',
  'formats',
  'columns',
  'detect',
  'container',
  'read',
  'write',
  'copy',
  'summary',
  'sniff',
  'node',
];

export default defineConfig(
  globalIgnores([
    'reference',
    '**/dist',
    '**/coverage',
    '**/fixtures',
    '**/.examples',
    '**/*.generated.ts',
  ]),
  js.configs.recommended,
  ts.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // This rule reports `return fail(…)`, which returns `undefined` on purpose.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // `data[i]!` inside a bounds-checked loop is the idiom of a byte library.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unnecessary-condition': [
        'error',
        { allowConstantLoopConditions: 'only-allowed-literals' },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // Main entries run in browsers, so Node's modules and globals stay behind `/node`.
    files: ['packages/*/src/**'],
    ignores: ['packages/*/src/node/**', ...UNTYPED],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process', 'require'],
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*'], allowTypeImports: true }] },
      ],
    },
  },
  ...RECORD_LAYERS.slice(0, -1).map((layer, i) => ({
    files: [`packages/records/src/${layer}/**`],
    ignores: UNTYPED,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `/(${RECORD_LAYERS.slice(i + 1).join('|')})/`,
              message: 'A layer may import only those below it.',
            },
            ...(/^(read|summary)$/.test(layer)
              ? [
                  {
                    regex: '/formats/(?!choice\\.js)',
                    message: 'A reader must not know which format it reads.',
                  },
                ]
              : []),
          ],
        },
      ],
    },
  })),
  {
    files: UNTYPED,
    extends: [ts.configs.disableTypeChecked],
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  {
    // AssemblyScript's compiler checks these. To TypeScript, its integer types are all `number`.
    files: ['**/assembly/**'],
    extends: [ts.configs.disableTypeChecked],
    rules: { 'no-loss-of-precision': 'off' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
