export { default } from '@bytestring/config/vitest';
