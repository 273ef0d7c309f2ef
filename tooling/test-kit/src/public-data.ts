import { readFileSync } from 'node:fs';
import { relative } from 'node:path';

/** The folder of public test data, if there is one. Tests that need it are skipped without it. */
export const publicData = process.env.BYTESTRING_DATA;

/** Prints a line if the test file uses `publicData` and there is none. */
export function reportMissingData(testPath: string): void {
  if (publicData || !/\bpublicData\b/.test(readFileSync(testPath, 'utf8'))) return;
  // Some reporters hide what a passing test file prints through `console`.
  process.stderr.write(
    `Skipping the tests of public data in ${relative('.', testPath)}, because BYTESTRING_DATA is not set. See CONTRIBUTING.md.\n`,
  );
}
