import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { thrownBy } from '@bytestring/test-kit';
import { expect, it, vi } from 'vitest';
import { openChunks, openChunksSync } from './chunk-reader.js';

function lengthsOf(source) {
  const reader = openChunksSync(source);
  const lengths = [];
  for (let chunk; (chunk = reader.read());) lengths.push(chunk.length);
  return lengths;
}

it('skips empty chunks, and splits long ones', () => {
  expect(lengthsOf([B.empty, new Uint8Array(70_000), B.empty, B.utf8('a')])).toEqual([
    65_536, 4464, 1,
  ]);
});

it('reads a lazy value chunk by chunk', () => {
  const lazy = L.fromChunks([new Uint8Array(3), new Uint8Array(65_536)]);
  expect(lengthsOf(lazy)).toEqual([3, 65_536]);
});

it('never reports a closed source as one that has ended', async () => {
  const cancel = vi.fn();
  const reader = openChunks(new ReadableStream({ cancel }));
  const pending = reader.read().catch((error) => error.code);
  await reader.close();
  expect([await pending, cancel.mock.calls.length]).toEqual(['CLOSED', 1]);

  const sync = openChunksSync(B.utf8('a'));
  sync.close();
  expect(thrownBy(() => sync.read())).toMatchObject({ code: 'CLOSED' });
});

it('ends a pending read when its signal is aborted', async () => {
  const controller = new AbortController();
  const reader = openChunks(new ReadableStream(), controller.signal);
  const pending = reader.read();
  controller.abort(new Error('Stopped.'));
  await expect(pending).rejects.toThrow('Stopped.');
  await reader.close();
});
