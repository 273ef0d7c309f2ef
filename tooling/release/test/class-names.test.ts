import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { entriesOf, publishedPackages } from '../src/workspace.js';

const require = createRequire(import.meta.url);
const libraries = publishedPackages().filter((each) => entriesOf(each).length > 0);

const isClass = (value) => typeof value === 'function' && String(value).startsWith('class');

describe.each(libraries)('$name', (library) => {
  it('exports each class under its own name, from ESM and from CommonJS', async () => {
    const specifiers = entriesOf(library).map(({ specifier }) => specifier);
    const modules = await Promise.all(specifiers.flatMap((each) => [import(each), require(each)]));
    const classes = modules.flatMap(Object.entries).filter(([, value]) => isClass(value));
    expect(classes.map(([, { name }]) => name)).toEqual(classes.map(([name]) => name));
  });

  it('has no anonymous internal class', () => {
    const dist = join(library.folder, 'dist');
    const anonymous = readdirSync(dist)
      .filter((name) => /\.c?js$/.test(name))
      .flatMap((name) => readFileSync(join(dist, name), 'utf8').split('\n'))
      .filter((line) => /=> class (extends|\{)/.test(line));
    expect(anonymous).toEqual([]);
  });
});

it('names the class of an error in its stack', () => {
  const { ByteStringError } = require('@bytestring/bytes-core');
  const error = new ByteStringError('CLOSED', 'It is closed.');
  expect([error.constructor.name, error.stack.split(':')[0]]).toEqual([
    'ByteStringError',
    'ByteStringError',
  ]);
});
