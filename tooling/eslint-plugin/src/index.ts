import type { ESLint, Linter } from 'eslint';
import manifest from '../package.json' with { type: 'json' };
import { noTruncatedLiterals } from './no-truncated-literals.js';
import { validConstants } from './valid-constants.js';

const recommended: Linter.Config = {
  name: 'bytestring/recommended',
  rules: { 'bytestring/valid-constants': 'error', 'bytestring/no-truncated-literals': 'error' },
};

/** The plugin, for ESLint's flat config. `configs.recommended` turns on both rules. */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name: manifest.name, version: manifest.version },
  rules: { 'valid-constants': validConstants, 'no-truncated-literals': noTruncatedLiterals },
  configs: { recommended },
};
recommended.plugins = { bytestring: plugin };

export default plugin;
