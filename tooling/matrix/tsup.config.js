import { program } from '@bytestring/config/tsup';

export default [
  program(['src/main.ts', 'src/on-server.ts'], { clean: false }),
  program(
    {
      'in-browser': 'src/in-browser.ts',
      'file-picker': '../../apps/examples/src/recipes/file-picker.ts',
    },
    { clean: false, platform: 'browser', noExternal: [/./], splitting: false },
  ),
];
