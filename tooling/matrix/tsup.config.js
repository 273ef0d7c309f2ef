import { program } from '@bytestring/config/tsup';

export default [
  program(['src/main.ts', 'src/on-server.ts'], { clean: false }),
  program(['src/in-browser.ts'], { clean: false, platform: 'browser', noExternal: [/./] }),
];
