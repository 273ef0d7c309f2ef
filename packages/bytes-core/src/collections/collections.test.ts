import { forAllSeeds } from '@bytestring/test-kit';
import { inspect } from 'node:util';
import assert from 'node:assert/strict';
import { expect, it } from 'vitest';
import * as B from '../index.js';
import { unsafeData } from '../unsafe.js';
import { ByteMap, ByteSet } from './index.js';

it('behaves like a Map, even for an iterator that stays open during changes', () => {
  forAllSeeds(50, (random) => {
    const [ours, model] = [new ByteMap(), new Map()];
    const [ourKeys, modelKeys] = [ours.keys(), model.keys()];
    for (let i = 0; i < 600; i++) {
      const text = '\0'.repeat(random(3) * 40) + String(random(40)).slice(1 - random(2));
      const action = random(400) ? ['set', 'set', 'get', 'has', 'delete'][random(5)] : 'clear';
      const [got, want] = [ours[action](B.utf8(text), i), model[action](text, i)];
      assert.equal(got, action === 'set' ? ours : want);
      if (random(20) === 0) expect(ourKeys.next().value?.toString()).toBe(modelKeys.next().value);
    }
    expect([...ours].map(([key, value]) => [String(key), value])).toEqual([...model]);
    expect([...ours.values()]).toEqual([...model.values()]);
    expect(ours.size).toBe(model.size);
  });
});

it('distinguishes keys of any length that differ in any one byte', () => {
  const keys = [];
  for (let length = 0; length < 70; length++) {
    for (let at = -1; at < length; at++)
      keys.push(B.pack(Array.from({ length }, (_, i) => (i === at ? 0x80 : 0))));
  }
  const map = new ByteMap(keys.map((key, i) => [key, i]));
  expect(keys.map((key) => map.get(key))).toEqual([...keys.keys()]);
  const lookUp = map.within(B.concat(keys));
  let end = 0;
  expect(keys.map((key) => lookUp(end, (end += key.length)))).toEqual([...keys.keys()]);
});

it('copies a key, so that it keeps no large chunk alive', () => {
  const [key] = new ByteSet([B.replicate(1e6, 1).slice(5, 10)]);
  expect(unsafeData(key).length).toBeLessThanOrEqual(8192);
});

it('inserts on demand, even if the callback inserts too', () => {
  const map = new ByteMap();
  expect(map.getOrInsertComputed(B.utf8('a'), (key) => map.set(key, 1).size + 1)).toBe(2);
  expect(map.getOrInsert(B.utf8('a'), 3)).toBe(2);
  expect(inspect(map)).toBe('Map(1) { ByteString(1) "a" => 2 }');
  expect(() => map.get('a')).toThrow('expected a ByteString');
});

it('has the operations of a Set', () => {
  const set = (text) => new ByteSet(B.chunksOf(B.utf8(text), 1));
  const text = (members) => String(B.concat(members));
  const [a, b] = [set('abca'), set('cd')];
  expect(
    [a.union(b), a.intersection(b), a.difference(b), a.symmetricDifference(b)].map(text),
  ).toEqual(['abcd', 'c', 'ab', 'abd']);
  expect([a.isSubsetOf(b), a.isSupersetOf(set('b')), a.isDisjointFrom(b)]).toEqual([
    false,
    true,
    false,
  ]);
  expect([a.delete(B.utf8('b')), a.delete(B.utf8('b')), a.size]).toEqual([true, false, 2]);
});

it('can ignore the case of ASCII letters, and keeps the first spelling', () => {
  const headers = new ByteMap([[B.utf8('Content-Type'), 1]], { ignoreCase: true });
  for (const name of ['etag', 'CONTENT-TYPE', 'ETag', 'É', 'é', '[', '{'])
    headers.set(B.utf8(name), name);
  expect([...headers].map(([key, value]) => `${key}=${value}`)).toEqual(
    'Content-Type=CONTENT-TYPE etag=ETag É=É é=é [=[ {={'.split(' '),
  );
  expect(headers.within(B.utf8('an ETAG'))(3, 7)).toBe('ETag');
  expect(headers.delete(B.utf8('content-type'))).toBe(true);
  expect([...headers.set(B.utf8('content-TYPE'), 0).keys()].at(-1)).toEqual(B.utf8('content-TYPE'));

  const methods = new ByteSet([B.utf8('GET')], { ignoreCase: true });
  expect([...methods.union(new ByteSet([B.utf8('get')]))]).toEqual([B.utf8('GET')]);
  expect(() => new ByteMap(null, { ignoreCase: 'yes' })).toThrow('ignoreCase');
});
