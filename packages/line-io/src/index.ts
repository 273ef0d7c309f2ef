/**
 * Lines, readers and writers over any source of bytes. Files and standard streams are in `/node`.
 *
 * @module
 */
export type {
  Chunk,
  FilePosition,
  FollowedFile,
  MultiFileSource,
  Source,
  SourceSync,
} from './sources/source.js';
export { decompressed } from './compression/decompressed.js';
export { toWebStream } from './sources/web-stream.js';
export type {
  Delimiter,
  LineOptions,
  Newline,
  Progress,
  ReadOptions,
  TextEncoding,
  TextLineOptions,
} from './options.js';

export * from './lines/for-each.js';
export * from './lines/iterate.js';
export * from './lines/offsets.js';
export * from './lines/streams.js';

export type { ReadLineOptions, ReadWithOptions } from './reader/base.js';
export type { LinePart, ReaderOptions } from './reader/read-buffer.js';
export { forEachFrame, forEachFrameSync, type FrameOptions } from './reader/for-each-frame.js';
export { Reader } from './reader/reader.js';
export { ReaderSync } from './reader/reader-sync.js';

export type { Output, OutputSync } from './writer/output.js';
export type { ExistingContent, Sink, SinkSync, Target } from './writer/sink.js';
export type { WriterOptions } from './writer/write-buffer.js';
export { withWriter, withWriterSync } from './writer/with-writer.js';
export { Writer } from './writer/writer.js';
export { WriterSync } from './writer/writer-sync.js';
