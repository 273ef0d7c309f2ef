import * as B from '@bytestring/bytes-core';
import { forAllSeeds } from '@bytestring/test-kit';
import assert from 'node:assert';
import { expect, it } from 'vitest';
import { exactly } from '../../../test/exact.js';
import { pick, times } from '../../../test/random.js';
import { groupsOf, mergeSummaries, summarizeSync } from '../../index.js';

const summaryOf = (values) => summarizeSync(B.utf8(['v', ...values].join('\n')), { value: 'v' });

it('returns the exact sum and mean, however the values are divided', () => {
  forAllSeeds(1500, (random) => {
    const exponents = times(1 + random(3), () =>
      pick(random, [0, 0, 9, -7, -12, 15, 299, 300, 307, -300, -320, random(600) - 300]),
    );
    const digits = () =>
      pick(random, [1, 5, 0.999_999_999, random(1e6) / 1e3, random(2 ** 30) / 2 ** 30]);
    const pool = times(1 + random(6), () => Number(`${digits() % 10}e${pick(random, exponents)}`));
    const values = times(1 + random(40), () => pick(random, [1, 1, 1, -1]) * pick(random, pool));
    const { sum, mean } = exactly(values);
    const cut = random(values.length);
    for (const summary of [
      summaryOf(values),
      mergeSummaries([values.slice(cut), values.slice(0, cut)].map(summaryOf)),
    ]) {
      const [group] = groupsOf(structuredClone(summary));
      assert.deepStrictEqual([group.sum, group.mean], [sum, mean], String(values));
    }
  });
});

it('counts bad rows under skipInvalid, but not one that may hide others', () => {
  const query = { by: 'k', value: 'v', skipInvalid: true };
  const summary = summarizeSync(B.utf8('k,v\na,1\na,x\na,1,2\n"a"b,1\na,2\n'), query);
  expect([...groupsOf(summary)]).toMatchObject([{ sum: 3 }]);
  expect(summary.notices).toEqual([
    {
      option: 'onInvalid',
      message: 'Skipped 3 invalid rows, first on line 3: "x" is not a finite number.',
    },
  ]);
  expect(mergeSummaries([summary, summary]).invalid).toMatchObject({
    count: 6,
    first: { line: 3 },
  });
  expect(() => summarizeSync(B.utf8('k,v\n"a,1\nb,2\n'), query)).toThrow('never closed');
});
