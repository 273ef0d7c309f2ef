import { ByteStringError } from '@bytestring/bytes-core';

export function damaged(
  reason: string,
  offset: number,
  details?: { cause: unknown },
): ByteStringError {
  const message = `The gzip data is damaged before offset ${offset}: ${reason}.`;
  return new ByteStringError('INVALID_ENCODING', message, { offset, ...details });
}

export function truncated(offset: number): ByteStringError {
  return new ByteStringError('UNEXPECTED_END', `The gzip data is cut short at offset ${offset}.`, {
    offset,
  });
}
