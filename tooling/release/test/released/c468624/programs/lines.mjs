// Reads and writes lines, files and a small protocol.
import { closeSync, openSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import * as Bd from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import * as IO from '@bytestring/line-io';
import { FieldSplitter } from '@bytestring/line-io/fields';
import * as Node from '@bytestring/line-io/node';
import { print, printError, toArray } from '../../print.mjs';

const { utf8 } = B;
const mixed = utf8('\ufeffone\r\ntwo\rthree\n\nfour');
const stream = (bytes) => Readable.from(B.chunksOf(bytes, 3).map((chunk) => chunk.toUint8Array()));

for (const options of [
  {},
  { newline: 'lf' },
  { newline: 'any' },
  { keepEnds: true, bom: 'keep' },
  { delimiter: 111 },
  { delimiter: utf8('\n\n') },
])
  print(
    'lines',
    options,
    IO.linesSync(mixed, options),
    await toArray(IO.lines(stream(mixed), options)),
  );
print(
  'batches',
  [...IO.lineBatchesSync(mixed)].flat(),
  (await toArray(IO.lineBatches(stream(mixed)))).flat(),
);
for (const transform of [IO.lineStream(), IO.textLineStream()])
  print(
    'web stream',
    await toArray(L.toReadableStream(L.fromStrict(mixed)).pipeThrough(transform)),
  );
print('UTF-16', IO.textLinesSync(B.hex('fffee9000a006200')));
print('windows-1252', await toArray(IO.textLines(B.hex('800a62'), { encoding: 'windows-1252' })));
print('replaced', IO.textLinesSync(B.hex('6f6b0aff'), { onError: 'replace' }));

let progress;
const onProgress = ({ bytes, lines }) => (progress = [bytes, lines]);
const count = await IO.forEachLine(
  Node.file('quoted.csv'),
  (line, number) => print(`line ${number}`, line),
  { onProgress },
);
print(
  'count',
  count,
  progress,
  IO.forEachLineSync(B.empty, () => {}),
);

await printError('invalid text', () => [...IO.textLinesSync(B.hex('6f6b0aff'))]);
await printError('long line', () => [...IO.linesSync(utf8('ab\nabcdef\n'), { maxLineLength: 4 })]);
await printError('UTF-32', () => [...IO.textLinesSync(B.hex('fffe000061000000'))]);
await printError('abort', () => toArray(IO.lines(mixed, { signal: AbortSignal.abort() })));
await printError('no file', () => Node.readFile('absent.txt'));

const splitter = new FieldSplitter(44, { trim: true });
for (const line of IO.linesSync(Node.file('quoted.csv')))
  print('fields', splitter.push(line), splitter.inQuotes);
await printError('long field', () => {
  const limited = new FieldSplitter(44, { maxFieldLength: 4 });
  for (const line of ['"abc', 'def', 'ghi']) limited.push(utf8(line));
});

const request = utf8('PUT /a\r\nLength: 5\r\n\r\nhello;a long line\nrest');
for (const reader of [new IO.Reader(stream(request)), new IO.ReaderSync(request)]) {
  print(
    'head',
    await reader.peek(3),
    await reader.readLine(),
    await reader.readUntil(utf8('\r\n\r\n')),
    reader.position,
  );
  await reader.unread(await reader.read(2));
  print(
    'body',
    await reader.readExact(5),
    await reader.readSome(1),
    await reader.readLineUpTo(6),
    await reader.readLine(),
  );
  await printError('too few bytes', () => reader.readExact(9));
  print(
    'end',
    await reader.readAvailable(1),
    await reader.readAll(),
    await reader.isEOF(),
    await reader.readLine(),
    reader.newline,
  );
  await reader.close();
  await printError('closed reader', () => reader.readLine());
}

const sent = [];
const socket = new Writable({
  write(chunk, _, done) {
    sent.push(B.from(chunk));
    done();
  },
});
const writer = new IO.Writer(socket, { newline: 'crlf', bufferSize: 16 });
await writer.writeLine(Bd.intDec(200));
await writer.write(stream(utf8('body')));
await writer.flush();
await writer.close();
print('sent', B.concat(sent), socket.writableEnded);
await printError('closed writer', () => writer.write(mixed));

Node.writeFileSync('log.txt', utf8('one\n'));
Node.appendFileSync('log.txt', [utf8('two'), utf8('\n')]);
await Node.appendFile('log.txt', stream(utf8('three\n')));
const log = new IO.WriterSync(Node.fileSink('log.txt', { append: true }));
log.writeLine(utf8('four'));
log.close();
print('log', Node.readFileSync('log.txt'), B.concat(Node.file('log.txt', { start: 4, end: 7 })));
print('ranges', Node.splitFile('log.txt', 2));
await printError('file limit', () => Node.readFile('log.txt', { limit: 3 }));

const fd = openSync('log.txt');
print('descriptor', IO.linesSync(Node.descriptor(fd)));
closeSync(fd);

const stale = Node.readFileLazy('log.txt');
await Node.writeFile('log.txt', L.replaceAll(stale, utf8('o'), utf8('00')), { atomic: true });
print(
  'rewritten',
  await Node.readFile(Node.fromFilePath('log.txt')),
  Node.toFilePath(utf8('é.txt')),
);
await printError('changed file', () => L.length(stale));

print('standard input', IO.linesSync(Node.stdin()), typeof Node.stderr().writeSync);
Node.interact((input) => L.append(input, utf8('from interact\n')));
Node.stdout().writeSync(utf8('from stdout\n').toUint8Array());
