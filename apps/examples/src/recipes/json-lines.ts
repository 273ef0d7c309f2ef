// json-lines.ts copies the errors from standard input.
import { forEachLineSync, includes, stdin, stdout, WriterSync } from '@bytestring/prelude/node';

const out = new WriterSync(stdout());
forEachLineSync(stdin(), (line) => {
  if (!includes(line, '"error"')) return;
  const { level } = JSON.parse(line.toString()) as { level?: unknown };
  if (level === 'error') out.writeLine(line);
});
out.close();
