import { enumeration } from '@bytestring/text-convert/codec';

export const level = enumeration(['info', 'warn']);
