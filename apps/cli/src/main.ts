import { createProgram } from './program.js';
import { report } from './failure.js';

createProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = report(error)));
