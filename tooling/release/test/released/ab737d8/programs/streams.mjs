// Reads protocols, gzip, the end of a file and a growing file, and writes strings.
import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { ByteWriter } from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import * as IO from '@bytestring/line-io';
import { FieldSplitter } from '@bytestring/line-io/fields';
import * as Node from '@bytestring/line-io/node';
import { print, printError, toArray } from '../../print.mjs';

const { utf8 } = B;
const joined = async (chunks) => B.concat((await toArray(chunks)).map((chunk) => B.from(chunk)));

for (const source of [new Blob(['a\nb']), new Response('a\nb'), utf8('a\nb').toUint8Array().buffer])
  print('source', await toArray(IO.lines(source)));
print(
  'streams',
  await joined(IO.toWebStream(utf8('web'))),
  await joined(Node.toNodeStream(utf8('node'))),
);
print(
  'delimiters',
  IO.linesSync(utf8('a--b'), { delimiter: '--' }),
  new FieldSplitter(';').push(utf8('a;"b;c"')),
);
await printError('cut line', () => [...IO.linesSync(utf8('a\nb'), { requireEnd: true })]);

const gzip = readFileSync('more-orders.csv.gz');
print(
  'gzip',
  await joined(IO.decompressed([gzip, gzip])),
  await joined(IO.decompressed(utf8('plain'))),
);
await printError('cut gzip', () => joined(IO.decompressed(gzip.subarray(0, 30))));
// In ab737d8 the offset was the end of the chunk that held the damage, so it was exact only for single bytes.
const damaged = B.chunksOf(B.from(Buffer.from(gzip).fill(0xff, 10, 20)), 1);
await printError('damaged gzip', () => joined(IO.decompressed(damaged)));

const socket = Readable.from([Buffer.from('Host: a\n\nbo'), Buffer.from('dy')], {
  objectMode: false,
});
for await (const line of IO.lines(socket, { keepOpen: true })) if (line.length === 0) break;
print('kept open', await joined(socket));

const frames = B.chunksOf(utf8('\x00\x02hi..part--end'), 3);
for (const reader of [new IO.Reader(frames), new IO.ReaderSync(frames, { requireEnd: true })]) {
  print(
    'frame',
    await reader.readWith((cursor) => cursor.bytes(cursor.uint16BE())),
    await reader.skip(2),
    await joined(reader.streamUntil('--')),
  );
  await printError('cut frame', () => reader.readWith((cursor) => cursor.bytes(9)));
  await printError('cut line', () => reader.readLine({ requireEnd: true }));
}
await printError('large frame', () =>
  new IO.ReaderSync(frames).readWith((cursor) => cursor.bytes(9), { limit: 4 }),
);

await Node.writeFile('app.log', ['één\r\n', utf8('two\n')]);
await Node.appendFile('app.log', new ByteWriter().string7('three\n'));
const writer = new IO.WriterSync(Node.fileSink('app.log', { append: true }));
writer.writeLine('four');
await printError('lone surrogate', () => writer.write('a\ud800'));
writer.close();
print(
  'offsets',
  IO.linesWithOffsetsSync(Node.file('app.log')),
  await toArray(IO.linesWithOffsets(Node.file('app.log', { start: 11 }))),
);
print(
  'last lines',
  await Node.lastLines('app.log', 2),
  Node.lastLinesSync('app.log', 1, { keepEnds: true }),
);
print(
  'reversed',
  Node.linesReversedSync('app.log'),
  await toArray(Node.linesReversed('app.log', { newline: 'lf' })),
);

for await (const line of IO.textLines(Node.follow('app.log', { start: 17, interval: 1 }))) {
  print('followed', line);
  if (line === 'four') appendFileSync('app.log', 'five\n');
  if (line === 'five') {
    renameSync('app.log', 'app.log.1');
    writeFileSync('app.log', 'rotated\n');
  }
  if (line === 'rotated') break;
}
await printError('stopped', () =>
  toArray(Node.follow('app.log', { start: 'end', signal: AbortSignal.abort() })),
);
