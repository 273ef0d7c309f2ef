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
    [4, '"語" at index 0 does not survive as latin1.'],
    [5, '"c" at index 2 does not survive as hex.'],
    [6, '"Y" at index 4 does not survive as base64.'],
    [7, '"é" at index 3 does not survive as ascii.'],
    [8, '"😻" at index 1 does not survive as latin1.'],
    [9, '"é" at index 0 does not survive as ascii.'],
  ]);
});

it('takes the encoding from its own place among the arguments', async () => {
  expect(await lint('arguments.js')).toEqual([
    [1, '"z" at index 0 does not survive as hex.'],
    ...[2, 3, 4, 5].map((line) => [line, '"語" at index 0 does not survive as latin1.']),
  ]);
});

it("flags char8's needles and replacements that are not ASCII", async () => {
  const advice = 'is not ASCII, and char8 does not take it as UTF-8. Write utf8(…) or latin1(…).';
  expect(await lint('needles.js')).toEqual([
    [5, `"ü" at index 1 ${advice}`],
    [6, `"é" at index 0 ${advice}`],
    [7, `"·" at index 0 ${advice}`],
  ]);
});

it('knows the prelude by each of its names, and lets its needles be', async () => {
  expect(await lint('prelude.js')).toEqual(
    [6, 7, 8, 9].map((line) => [line, '"\\ud83d" at index 0 does not survive as utf8.']),
  );
});

it("has its package's name and version, on which ESLint's cache depends", () => {
  expect(plugin.meta).toEqual({ name: '@bytestring/eslint-plugin', version: manifest.version });
});
