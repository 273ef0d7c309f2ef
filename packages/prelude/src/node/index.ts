/**
 * Everything in the main entry, plus files and the standard streams, for Node, Bun and Deno.
 *
 * @module
 */
export * from '../index.js';
export {
  appendFile,
  appendFileSync,
  file,
  fileSink,
  follow,
  lastLines,
  lastLinesSync,
  readFile,
  readFileSync,
  stderr,
  stdin,
  stdout,
  writeFile,
  writeFileSync,
} from '@bytestring/line-io/node';
