import { readFileSync } from 'node:fs';
import { scratchFolder } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import { compile } from '../src/released-types.js';
import { expectedPath, Project, releasedCommits } from '../src/released.js';
import { allEntries } from '../src/workspace.js';

const { errorsOf, names } = compile(
  new Project(scratchFolder()()),
  releasedCommits(),
  allEntries(),
);

/** Lists every name with its entry, and every member with its class or interface too. */
function qualified(entries) {
  const prefixed = (prefix, list) =>
    list
      .split(' ')
      .filter(Boolean)
      .map((name) => prefix + name);
  return Object.entries(entries).flatMap(([entry, { values, types, members }]) => [
    ...prefixed(`${entry}: value `, values),
    ...prefixed(`${entry}: type `, types),
    ...Object.entries(members).flatMap(([owner, list]) => prefixed(`${entry}: ${owner}.`, list)),
  ]);
}

describe.each(releasedCommits())('%s', (commit) => {
  it('has a TypeScript program that still compiles', () => {
    expect(errorsOf(commit)).toBe('');
  });

  it('still has every declared value, type and member', () => {
    const released = JSON.parse(readFileSync(expectedPath(commit, 'exports.json'), 'utf8'));
    const current = new Set(qualified(names));
    expect(qualified(released).filter((name) => !current.has(name))).toEqual([]);
  });
});
