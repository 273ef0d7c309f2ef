import { parseOrThrow, valid } from '@bytestring/text-convert/codec';
import { level, port } from './config-parsers.js';

// A slip in either literal is reported by ESLint, and would throw as this module loads.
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
