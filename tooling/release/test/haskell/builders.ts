import * as Bd from '@bytestring/builder';
import * as P from '@bytestring/builder/prim';
import { hex, utf8 } from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { readFileSync } from 'node:fs';
import { written } from './outcomes.js';

/** Writes `ab`, a flush and `c`, and gives 3. */
function* steps() {
  yield Bd.string7('ab');
  yield Bd.flush;
  yield Bd.char7('c');
  return 3;
}
const action = Bd.put(steps);

export const builderCases = (scratch) => ({
  'Data.ByteString.Builder': {
    hPutBuilder: [(write) => written(write, Bd.intDec(-12)), utf8('-12')],
    writeFile: [
      async (write) => {
        await write(scratch('built'), Bd.intDec(-12));
        return readFileSync(scratch('built'), 'utf8');
      },
      '-12',
    ],
  },
  'Data.ByteString.Builder.Extra': {
    Next: [
      (runBuilder) => {
        const writer = runBuilder(Bd.word32BE(1));
        return [1, 8].map((size) => [writer.writeInto(new Uint8Array(size)), writer.done]);
      },
      [
        [1, false],
        [3, true],
      ],
    ],
  },
  'Data.ByteString.Builder.Prim': {
    '>*<': [(pair) => P.primFixed(pair(P.word8, P.word16BE), [1, 2]), hex('010002')],
    '>$<': [
      (contramap) =>
        P.primFixed(
          contramap(P.word8, (n) => n + 1),
          1,
        ),
      hex('02'),
    ],
    cstring: [(ascii, text) => [ascii('a'), text('é')], [hex('61'), hex('c3a9')]],
  },
  Put: {
    fromPut: [(fromPut) => fromPut(action), utf8('abc')],
    put: [
      (put) =>
        Bd.putToLazyByteString(
          put(function* () {
            yield Bd.intDec(yield* action);
            return 'done';
          }),
        ),
      ['done', utf8('abc3')],
    ],
    runPut: [
      (runPut) => {
        const run = runPut(action);
        return [[...run], run.result];
      },
      [[utf8('ab'), utf8('c')], 3],
    ],
    putToLazyByteString: [(run) => run(action), [3, utf8('abc')]],
    putToLazyByteStringWith: [
      (run) => {
        const [result, output] = run(
          Bd.put(function* () {
            for (let i = 0; i < 100; i++) yield Bd.word8(i);
            return 100;
          }),
          Bd.untrimmedStrategy(64, 64),
        );
        return [result, Array.from(L.toChunks(output), ({ length }) => length)];
      },
      [100, [64, 36]],
    ],
    hPut: [
      async (write, runPut) => {
        const run = runPut(action);
        return [await written(write, run), run.result];
      },
      [utf8('abc'), 3],
    ],
  },
});
