import { parseOrThrow, valid } from '@bytestring/text-convert/codec';
import { level, port } from './config-parsers.js';

// ESLint reports a mistake in either literal. It would also throw when this module loads.
const DEFAULT_PORT = valid(port, '8080');
const DEFAULT_LEVEL = valid(level, 'info');

export interface Config {
  readonly port: number;
  readonly level: 'debug' | 'info' | 'warn';
}

export function readConfig({ PORT, LEVEL }: Record<string, string | undefined>): Config {
  return {
    port: PORT === undefined ? DEFAULT_PORT : parseOrThrow(PORT, port),
    level: LEVEL === undefined ? DEFAULT_LEVEL : parseOrThrow(LEVEL, level),
  };
}
