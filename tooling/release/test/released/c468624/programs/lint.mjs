// Lints a file with the plugin's recommended rules.
import { fileURLToPath } from 'node:url';
import bytestring from '@bytestring/eslint-plugin';
import { Linter } from 'eslint';
import { print } from '../../print.mjs';

const source = `import { hex } from '@bytestring/bytes-core';
import { valid } from '@bytestring/text-convert/codec';
import { level } from './modules/parsers.mjs';
valid(level, 'warn');
valid(level, 'wran');
Buffer.from('é', 'latin1');
Buffer.from('語', 'latin1');
hex('abc');
`;

const cwd = fileURLToPath(new URL('.', import.meta.url));
const problems = new Linter({ cwd }).verify(
  source,
  [bytestring.configs.recommended],
  `${cwd}app.mjs`,
);
for (const { ruleId, severity, line, column } of problems) print(ruleId, severity, line, column);
