import { expect, it } from 'vitest';
import { readReadings, writeReadings } from './binary-format.js';

it('reads back what it wrote, and detects a truncated file', () => {
  const readings = Array.from({ length: 5000 }, (_, i) => ({
    station: `Zürich ${i}`,
    time: 1.7e12 + i,
    celsius: i / -7,
  }));
  const bytes = writeReadings(readings);
  expect([...readReadings(bytes)]).toEqual(readings);
  expect(() => [...readReadings(bytes.slice(0, -1))]).toThrow('the input ends');
});
