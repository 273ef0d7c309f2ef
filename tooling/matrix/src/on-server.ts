// Runs the cases on Node, Bun or Deno, and writes the outcome as JSON to the file that is its argument. Standard output
// would not do, because Node under Wine cannot use one that it inherits.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCases } from './cases.js';
import { commandCases } from './command-cases.js';
import { fileCases } from './file-cases.js';

const folder = mkdtempSync(join(tmpdir(), 'bytestring-'));
const read = (name: string): Promise<string> =>
  Promise.resolve(
    readFileSync(new URL(`../../conformance/vectors/${name}`, import.meta.url), 'utf8'),
  );
const cases = [...fileCases(folder), ...(process.platform === 'win32' ? commandCases(folder) : [])];
writeFileSync(process.argv[2]!, JSON.stringify(await runCases(read, cases)));
rmSync(folder, { recursive: true });
