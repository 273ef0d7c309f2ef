// format-stream.ts writes the objects of a Node stream to standard output, as gzipped CSV for Excel.
import { formatStream, int, text } from 'bytestring';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';

const people = Readable.from([{ name: 'Åse', age: 36 }]);
const csv = formatStream({ name: text(), age: int() }, { bom: true });
// @ts-expect-error: `pipeline` takes web streams, but the types of Node 20 do not say so.
await pipeline(people, csv, createGzip(), process.stdout);
