/**
 * Files, descriptors and the standard streams, for Node, Bun and Deno.
 *
 * @module
 */
export {
  type ByteRange,
  type ByteSource,
  file,
  type FileOptions,
  splitFile,
} from './reading/file.js';
export { pinFile, type PinnedFile } from './reading/pinned-file.js';
export * from './descriptors.js';
export * from './reading/read-file.js';
export * from './reading/reversed.js';
export * from './reading/follow.js';
export { toNodeStream } from './node-stream.js';
export * from './writing/file-sink.js';
export * from './writing/write-file.js';
export * from './standard-streams.js';
export { fromFilePath, type Path, toFilePath } from './paths.js';
