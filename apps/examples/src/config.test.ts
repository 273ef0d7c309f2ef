import { expect, it } from 'vitest';
import { readConfig } from './config.js';

it('uses its defaults, and names a bad setting', () => {
  expect(readConfig({ LEVEL: 'W' })).toEqual({ port: 8080, level: 'warn' });
  expect(() => readConfig({ PORT: '80800' })).toThrow(/^PORT: .*too large/);
});
