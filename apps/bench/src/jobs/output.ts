import * as Bd from '@bytestring/builder';
import { ByteWriter } from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import { SmartBuffer } from 'smart-buffer';
import { NAMES } from '../data.js';
import { type InProcess, type Job, versus } from '../job.js';

const ROWS = 3e6;
const RECORDS = 5e5;

const concatenation: InProcess = (data) => () => {
  let total = 0;
  let text = '';
  for (let i = 0, rows = data.count(ROWS); i < rows; i++) {
    text += `${i},${NAMES[i % 400]!},${(i * 31) % 100_000}\n`;
    if (text.length < 32_768) continue;
    total += Buffer.from(text).length;
    text = '';
  }
  return total + Buffer.from(text).length;
};

function writerRows(write: (out: ByteWriter, rows: number) => void): InProcess {
  return (data) => () => {
    let total = 0;
    const out = new ByteWriter({ onChunk: (chunk) => (total += chunk.length) });
    write(out, data.count(ROWS));
    out.flush();
    return total;
  };
}

const nameBytes = NAMES.map((name) => B.utf8(name));

export const jobs: Job[] = [
  {
    id: 'output/writer',
    title: '`ByteWriter`, `int,name,int` rows',
    ours: writerRows((out, rows) => {
      for (let i = 0; i < rows; i++) {
        out
          .intDec(i)
          .char7(',')
          .stringUtf8(NAMES[i % 400]!)
          .char7(',')
          .intDec((i * 31) % 100_000)
          .char7('\n');
      }
    }),
    against: [versus('string concatenation', 2, concatenation)],
  },
  {
    id: 'output/writer-bytes',
    title: 'The same, with the names as bytes',
    ours: writerRows((out, rows) => {
      for (let i = 0; i < rows; i++) {
        out
          .intDec(i)
          .char7(',')
          .byteString(nameBytes[i % 400]!)
          .char7(',')
          .intDec((i * 31) % 100_000)
          .char7('\n');
      }
    }),
    against: [
      versus("Haskell's `Builder`", 1, {
        haskell: (data) => ['rows', data.names, String(data.count(ROWS))],
      }),
    ],
  },
  {
    id: 'output/builder',
    title: '`Builder` with `foldMap`, the same rows',
    ours(data) {
      const [comma, newline] = [Bd.char7(','), Bd.char7('\n')];
      const rows = Bd.foldMap(
        Array.from({ length: data.count(ROWS) }, (_, i) => i),
        (i) =>
          Bd.concat([
            Bd.intDec(i),
            comma,
            Bd.stringUtf8(NAMES[i % 400]!),
            comma,
            Bd.intDec((i * 31) % 100_000),
            newline,
          ]),
      );
      return () => {
        let total = 0;
        for (const chunk of rows) total += chunk.length;
        return total;
      };
    },
    against: [versus('string concatenation', 1, concatenation)],
  },
  {
    id: 'output/binary',
    title: '`ByteWriter`, binary records',
    ours: (data) => () => {
      const out = new ByteWriter();
      for (let i = 0, records = data.count(RECORDS); i < records; i++)
        out
          .word32BE(i)
          .word16LE(i & 0xffff)
          .word8(i & 0xff)
          .doubleLE(i / 8);
      return out.toByteString();
    },
    against: [
      versus('smart-buffer', 3, (data) => () => {
        const out = new SmartBuffer();
        for (let i = 0, records = data.count(RECORDS); i < records; i++)
          out
            .writeUInt32BE(i)
            .writeUInt16LE(i & 0xffff)
            .writeUInt8(i & 0xff)
            .writeDoubleLE(i / 8);
        return out.toBuffer();
      }),
    ],
  },
];
