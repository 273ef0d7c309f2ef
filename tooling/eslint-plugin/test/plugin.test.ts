import { ESLint } from 'eslint';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import plugin from '../dist/index.js';

async function lint(file) {
  const cwd = fileURLToPath(new URL('fixtures/project', import.meta.url));
  const [{ messages }] = await new ESLint({ cwd }).lintFiles(file);
  return messages.map(({ line, message }) => [line, message]);
}

it("reports each parser's message at its literal", async () => {
  expect(await lint('constants.js')).toEqual([
    [7, 'Not a port: "80800" at offset 0 is too large for a word16.'],
    [8, '"loud" is invalid. Use one of "debug", "info".'],
    [9, 'Found "x" after the number, at offset 2.'],
    [10, expect.stringMatching(/^Cannot check this constant.*missing\.js/)],
  ]);
});

it('flags literals that would be truncated', async () => {
  expect(await lint('literals.js')).toEqual([
    [4, '"語" at index 0 would be lost or changed when converted as latin1.'],
    [5, '"c" at index 2 would be lost or changed when converted as hex.'],
    [6, '"Y" at index 4 would be lost or changed when converted as base64.'],
    [7, '"é" at index 3 would be lost or changed when converted as ascii.'],
    [8, '"😻" at index 1 would be lost or changed when converted as latin1.'],
    [9, '"é" at index 0 would be lost or changed when converted as ascii.'],
  ]);
});

it('finds the encoding at the right argument position for each method', async () => {
  expect(await lint('arguments.js')).toEqual([
    [1, '"z" at index 0 would be lost or changed when converted as hex.'],
    ...[2, 3, 4, 5].map((line) => [
      line,
      '"語" at index 0 would be lost or changed when converted as latin1.',
    ]),
  ]);
});

it("flags char8's needles and replacements that are not ASCII", async () => {
  const advice = 'is not ASCII, so char8 will throw. Write utf8(…) or latin1(…).';
  expect(await lint('needles.js')).toEqual([
    [5, `"ü" at index 1 ${advice}`],
    [6, `"é" at index 0 ${advice}`],
    [7, `"·" at index 0 ${advice}`],
  ]);
});

it('recognises the prelude under each of its names, and does not flag its needles', async () => {
  expect(await lint('prelude.js')).toEqual(
    [6, 7, 8, 9].map((line) => [
      line,
      '"\\ud83d" at index 0 would be lost or changed when converted as utf8.',
    ]),
  );
});

it("has its package's name and version, on which ESLint's cache depends", () => {
  expect(plugin.meta).toEqual({ name: '@bytestring/eslint-plugin', version: manifest.version });
});
