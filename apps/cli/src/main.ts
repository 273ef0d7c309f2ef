import { createProgram } from './program.js';
import { report } from './exit-code.js';

createProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = report(error)));
