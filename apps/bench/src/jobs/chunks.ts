import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import bufferList from 'bl';
import { readFileSync } from 'node:fs';
import { Uint8ArrayList } from 'uint8arraylist';
import type { Data } from '../data.js';
import { type InProcess, type Job, versus, type Work } from '../job.js';

const { BufferList } = bufferList;

/** What the three libraries have in common. */
interface Lists<Chunk, List> {
  chunk(buffer: Buffer): Chunk;
  create(): List;
  append(list: List, chunk: Chunk): List;
  length(list: List): number;
  /** The first and last byte of a view of a range. */
  ends(list: List, start: number, end: number): number;
  indexOf(list: List, needle: Chunk): number;
}

const ours: Lists<B.ByteString, L.LazyByteString> = {
  chunk: B.from,
  create: () => L.empty,
  append: L.append,
  length: L.length,
  ends(list, start, end) {
    const view = list.slice(start, end);
    return view.at(0)! + view.at(end - start - 1)!;
  },
  indexOf: (list, needle) => L.indexOf(list, needle),
};

const bl: Lists<Buffer, InstanceType<typeof BufferList>> = {
  chunk: (buffer) => buffer,
  create: () => new BufferList(),
  append: (list, chunk) => list.append(chunk),
  length: (list) => list.length,
  ends(list, start, end) {
    const view = list.shallowSlice(start, end);
    return view.get(0) + view.get(end - start - 1);
  },
  indexOf: (list, needle) => list.indexOf(needle),
};

const arrayList: Lists<Uint8Array, Uint8ArrayList> = {
  chunk: (buffer) => buffer,
  create: () => new Uint8ArrayList(),
  append(list, chunk) {
    list.append(chunk);
    return list;
  },
  length: (list) => list.length,
  ends(list, start, end) {
    const view = list.sublist(start, end);
    return view.get(0) + view.get(end - start - 1);
  },
  indexOf: (list, needle) => list.indexOf(needle),
};

type Task = <Chunk, List>(lists: Lists<Chunk, List>, chunks: readonly Chunk[], data: Data) => Work;

const gathered = <Chunk, List>(lists: Lists<Chunk, List>, chunks: readonly Chunk[]): List =>
  chunks.reduce((list, chunk) => lists.append(list, chunk), lists.create());

function job(id: string, title: string, task: Task): Job {
  const on =
    <Chunk, List>(lists: Lists<Chunk, List>): InProcess =>
    (data) => {
      const log = readFileSync(data.log).subarray(0, 1000 * 1460);
      return task(
        lists,
        B.chunksOf(B.from(log), 1460).map((chunk) =>
          lists.chunk(Buffer.from(chunk.toUint8Array())),
        ),
        data,
      );
    };
  return {
    id: `chunks/${id}`,
    title,
    ours: on(ours),
    against: [versus('bl', 1, on(bl)), versus('uint8arraylist', 1, on(arrayList))],
  };
}

export const jobs: Job[] = [
  job('append', 'Appending 1,000 packets to a chunk list', (lists, chunks, data) => () => {
    let total = 0;
    for (let i = data.count(200); i > 0; i--) total += lists.length(gathered(lists, chunks));
    return total;
  }),
  job('slice', 'Slicing that list', (lists, chunks, data) => {
    const list = gathered(lists, chunks);
    const room = lists.length(list) - 4000;
    return () => {
      let total = 0;
      for (let i = data.count(10_000); i > 0; i--)
        total += lists.ends(list, (i * 7919) % room, ((i * 7919) % room) + 4000);
      return total;
    };
  }),
  job('search', 'Searching that list', (lists, chunks) => {
    const needle = lists.chunk(Buffer.from('HTTP/1.1" 418'));
    const list = lists.append(gathered(lists, chunks), needle);
    return () => lists.indexOf(list, needle);
  }),
];
