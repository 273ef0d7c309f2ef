// This module is loaded on demand. A dynamic import of the package itself would keep all of it in the
// bundle.
export { sniffFileType } from '@bytestring/text-convert';
