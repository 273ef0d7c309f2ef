// Runs what was written against each released commit. See "Compatibility tests" in CONTRIBUTING.md.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import {
  commandsOf,
  expectedPath,
  programsOf,
  Project,
  RELEASED,
  releasedCommits,
} from '../src/released.js';

const project = new Project(scratchFolder()());
const read = (path) => readFileSync(path, 'utf8');

/** Prints the names that each entry of its argument exports, as an ES module and as CommonJS. */
const LIST_EXPORTS = `
  import { createRequire } from 'node:module';
  const require = createRequire(process.cwd() + '/');
  const names = {};
  for (const entry of process.argv.slice(1))
    names[entry] = { import: Object.keys(await import(entry)), require: Object.keys(require(entry)) };
  console.log(JSON.stringify(names));`;

const allPrograms = releasedCommits()
  .flatMap((commit) =>
    programsOf(commit).map((name) => read(join(RELEASED, commit, 'programs', name))),
  )
  .join('');

describe.each(releasedCommits())('%s', (commit) => {
  const exports = JSON.parse(read(expectedPath(commit, 'exports.json')));
  const results = JSON.parse(read(expectedPath(commit, 'commands.json')));
  const upgradesPath = join(RELEASED, commit, 'upgrades.json');
  const upgrades = existsSync(upgradesPath) ? JSON.parse(read(upgradesPath)) : {};

  it('has a program for each entry, and a recorded result for each command line', () => {
    expect(Object.keys(exports).filter((entry) => !allPrograms.includes(`'${entry}'`))).toEqual([]);
    expect(Object.keys(results)).toEqual(commandsOf(commit));
    expect(commandsOf(commit)).toEqual(expect.arrayContaining(Object.keys(upgrades)));
  });

  it('still has every export, as an ES module and as CommonJS', () => {
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--input-type=module', '-e', LIST_EXPORTS, ...Object.keys(exports)],
      { cwd: project.folder, encoding: 'utf8' },
    );
    expect(stderr).toBe('');
    const missing = Object.entries(JSON.parse(stdout)).flatMap(([entry, byLoader]) =>
      Object.entries(byLoader).flatMap(([loader, names]) =>
        exports[entry].values
          .split(' ')
          // In CommonJS, the default export is the module itself.
          .filter((name) => !(loader === 'require' && name === 'default'))
          .filter((name) => !names.includes(name))
          .map((name) => `${loader}('${entry}').${name}`),
      ),
    );
    expect(missing).toEqual([]);
  });

  it.each(programsOf(commit))('%s', (name) => {
    expect(project.runProgram(commit, name)).toBe(read(expectedPath(commit, `${name}.txt`)));
  });

  it.each(commandsOf(commit))('%s', (line) => {
    const { append = '', corrected = {} } = upgrades[line] ?? {};
    const expected = results[line];
    const actual = project.runCommand(commit, `${line} ${append}`);
    if (/bytestring inspect .*--format json/.test(line) && expected.status === 0) {
      // The JSON of `inspect` may gain properties.
      expect(actual.status).toBe(0);
      expect(JSON.parse(actual.stdout)).toMatchObject({
        ...JSON.parse(expected.stdout),
        ...corrected,
      });
    } else expect(actual).toEqual(expected);
  });
});
