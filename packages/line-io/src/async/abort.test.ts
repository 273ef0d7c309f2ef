import { expect, it } from 'vitest';
import { throwIfAborted } from './abort.js';

it('needs no throwIfAborted method', () => {
  const reason = new Error('Stop.');
  expect(() => throwIfAborted({ aborted: false })).not.toThrow();
  expect(() => throwIfAborted({ aborted: true, reason })).toThrow(reason);
});

it('rejects a controller in place of its signal', () => {
  expect(() => throwIfAborted(new AbortController())).toThrow(TypeError);
});
