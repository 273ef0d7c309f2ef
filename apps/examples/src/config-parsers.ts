// Apart from the constants, so that ESLint can load these without running those.
import { enumeration, prefixError, word16 } from '@bytestring/text-convert/codec';

export const port = prefixError(word16, 'PORT: ');
export const level = prefixError(
  enumeration(['debug', 'info', 'warn'], { ignoreCase: true, prefix: true }),
  'LEVEL: ',
);
