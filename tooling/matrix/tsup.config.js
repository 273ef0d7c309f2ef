import { program } from '@bytestring/config/tsup';

export default [
  program(['src/main.ts', 'src/on-server.ts'], { clean: false }),
  program(
    {
      'in-browser': 'src/in-browser.ts',
      'large-file': 'src/large-file.ts',
      'file-picker': '../../apps/examples/src/recipes/file-picker.ts',
    },
    { clean: false, platform: 'browser', noExternal: [/./], splitting: false },
  ),
  // It is bundled as Wrangler does it: with the `workerd` condition, and with each `.wasm` file left as a module.
  program(
    { worker: 'src/in-workerd.ts' },
    {
      outDir: 'dist/workerd',
      platform: 'browser',
      noExternal: [/./],
      loader: { '.wasm': 'copy' },
      esbuildOptions: (options) => void (options.conditions = ['workerd']),
    },
  ),
];
