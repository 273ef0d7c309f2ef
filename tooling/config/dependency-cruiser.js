// The rules for imports between files. `pnpm lint` checks them.
export default {
  forbidden: [
    {
      name: 'no-cycles',
      comment: 'Move what the files share to a file of its own.',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
    {
      name: 'only-public-entries',
      comment: 'Import another package by its name, so that only its exports can be reached.',
      severity: 'error',
      from: { path: '^((?:packages|apps)/[^/]+)/' },
      to: { path: '^(packages|apps)/', pathNot: '^$1/', dependencyTypes: ['local'] },
    },
  ],
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: 'node_modules|/dist/',
    exclude: '/(dist|coverage|fixtures|node_modules)/',
  },
};
