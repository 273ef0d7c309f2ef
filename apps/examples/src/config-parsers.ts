// The parsers have their own module, so that ESLint can load them without evaluating the constants in
// config.ts.
import { enumeration, prefixError, word16 } from '@bytestring/text-convert/codec';

export const port = prefixError(word16, 'PORT: ');
export const level = prefixError(
  enumeration(['debug', 'info', 'warn'], { ignoreCase: true, prefix: true }),
  'LEVEL: ',
);
