import { ESLint } from 'eslint';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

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
