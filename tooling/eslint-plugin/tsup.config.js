import { library } from '@bytestring/config/tsup';

export default [
  library({ shims: true, treeshake: false, cjsInterop: true, clean: false }),
  { entry: ['src/parse-process.ts'], format: ['esm'], removeNodeProtocol: false },
];
