import { invalidArgument, putUtf8, unencodable } from '@bytestring/bytes-core/extend';
import type { Write } from './encoder.js';

function invalidCharError(char: string, maxCode: number, encoding: string): Error {
  const code = typeof char === 'string' ? char.codePointAt(0) : undefined;
  return code !== undefined && (code > maxCode || isSurrogate(code))
    ? unencodable(char, 0, encoding)
    : invalidArgument('char', 'a string of one character', char);
}

export const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

export function checkChar7(char: string): void {
  if (typeof char !== 'string' || char.length !== 1 || char.charCodeAt(0) > 0x7f)
    throw invalidCharError(char, 0x7f, 'ASCII');
}

export function checkChar8(char: string): void {
  if (typeof char !== 'string' || char.length !== 1 || char.charCodeAt(0) > 0xff)
    throw invalidCharError(char, 0xff, 'Latin-1');
}

export function checkScalar(char: string): void {
  const code = typeof char === 'string' ? char.codePointAt(0) : undefined;
  if (code === undefined || isSurrogate(code) || char.length !== (code > 0xffff ? 2 : 1)) {
    throw invalidCharError(char, Infinity, 'UTF-8');
  }
}

export const putChar: Write<string> = (char, data, at) => {
  data[at] = char.charCodeAt(0);
  return at + 1;
};

export const putScalar: Write<string> = (char, data, at) => putUtf8(char.codePointAt(0)!, data, at);
