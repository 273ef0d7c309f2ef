import { program } from '@bytestring/config/tsup';

// Each thread loads one CommonJS file with the libraries bundled in. Loading them as ES modules,
// file by file, would take longer than reading a hundred megabytes.
export default program(
  {
    main: 'src/main.ts',
    // `summarizeFile` looks for its worker beside the file that it is in.
    'summary-worker': 'node_modules/@bytestring/records/src/node/summary-worker.ts',
  },
  {
    format: ['cjs'],
    shims: true,
    noExternal: [/^@bytestring\//],
    minifyWhitespace: true,
    minifySyntax: true,
  },
);
