// Loaded on demand. Importing the package itself in that way would keep all of it in the bundle.
export { sniffFileType } from '@bytestring/text-convert';
