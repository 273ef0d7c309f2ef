export { default } from '@bytestring/config/eslint';
