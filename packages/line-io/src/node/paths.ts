import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkString, describe, invalidArgument, preview } from '@bytestring/bytes-core/extend';
import { Buffer } from 'node:buffer';
import { fileURLToPath } from 'node:url';
import { isChunk, toBytes } from '../sources/source.js';

/** A file's path. As bytes, it can name a file whose name is not valid UTF-8. */
export type Path = string | URL | ByteString | Uint8Array;

/** Converts a path to a form that `node:fs` accepts. */
export function nodePath(path: Path): string | Buffer {
  if (typeof path === 'string') return path;
  if (isChunk(path)) return Buffer.from(toBytes(path).toUint8Array());
  // Under jsdom, the global `URL` is not the class that `pathToFileURL` returns.
  if (describe(path) === 'URL') return fileURLToPath(path);
  throw invalidArgument('path', 'a string, URL or bytes', path);
}

/** Returns the bytes that the operating system sees for `path`. */
export function fromFilePath(path: string): ByteString {
  return B.utf8(checkString(path, 'fromFilePath'));
}

/** Converts a path to a string. Throws if it is not valid UTF-8; in that case, use the bytes as the path. */
export function toFilePath(path: ByteString): string {
  if (B.isValidUtf8(path)) return path.toString();
  throw new ByteStringError(
    'INVALID_ENCODING',
    `The path ${preview(path)} is not valid UTF-8. Pass its bytes as the path.`,
  );
}
