// Writes `test/released/<commit>/expected` by running the commit's cases on a built checkout of it.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from '../src/released-types.js';
import { commandsOf, expectedPath, programsOf, Project } from '../src/released.js';
import { entriesOf, publishedPackages } from '../src/workspace.js';

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

function record(commit: string, checkout: string, folder: string): void {
  const project = new Project(folder, checkout);
  const entries = publishedPackages(checkout).flatMap(entriesOf);
  const { errorsOf, names } = compile(project, [commit], entries);
  const errors = errorsOf(commit);
  if (errors) throw new Error(`types.ts does not compile against ${commit}:\n${errors}`);

  const files = new Map([['exports.json', asJson(names)]]);
  for (const name of programsOf(commit)) files.set(`${name}.txt`, project.runProgram(commit, name));
  const results = commandsOf(commit).map((line) => [line, project.runCommand(commit, line)]);
  files.set('commands.json', asJson(Object.fromEntries(results)));

  rmSync(expectedPath(commit, ''), { recursive: true, force: true });
  mkdirSync(expectedPath(commit, ''));
  for (const [name, content] of files) writeFileSync(expectedPath(commit, name), content);
}

const [commit, checkout] = process.argv.slice(2);
if (commit === undefined || checkout === undefined) {
  console.error('Usage: tsx tooling/release/scripts/record.ts <commit> <built checkout of it>');
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'bytestring-'));
try {
  record(commit, realpathSync(checkout), folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
