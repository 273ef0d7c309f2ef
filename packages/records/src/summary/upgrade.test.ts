import * as B from '@bytestring/bytes-core';
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { expect, it } from 'vitest';
import * as input from '../../test/fixtures/summaries/input.js';
import { decodeSummary, encodeSummary, groupsOf, mergeSummaries, summarizeSync } from '../index.js';

const fixture = (name) =>
  readFileSync(new URL(`../../test/fixtures/summaries/${name}.bin`, import.meta.url));
const listed = (summary) => [summary.missing, summary.unit, summary.units, ...groupsOf(summary)];

it.each([
  [
    'format-1',
    deserialize,
    input.STORED_CSV,
    input.STORED_QUERY,
    'sum',
    [0.3, 1e-300, 9_999_999_999.99],
  ],
  [
    'format-2',
    deserialize,
    input.STORED_CSV,
    input.STORED_QUERY,
    'sum',
    [0.3, 1e-300, 9_999_999_999.99],
  ],
  ['format-2-counts', deserialize, input.ENCODED_CSV, input.COUNTS_QUERY, 'count', [1, 6]],
  ['encoding-1', decodeSummary, input.ENCODED_CSV, input.ENCODED_QUERY, 'sum', [3.1234567891]],
  [
    'format-3',
    decodeSummary,
    input.AGGREGATES_CSV,
    input.AGGREGATES_QUERY,
    'total',
    [0.1234568, undefined, 1e-300],
  ],
])(
  'opens %s, merges it with a new summary, and stores it in the current format',
  (name, open, csv, query, figure, want) => {
    const stored = open(fixture(name));
    const fresh = summarizeSync(B.utf8(csv), query);
    expect(Array.from(groupsOf(stored), (group) => group[figure])).toEqual(want);
    const again = decodeSummary(encodeSummary(stored));
    expect([listed(stored), listed(again), again.state.format]).toEqual([
      listed(fresh),
      listed(fresh),
      3,
    ]);
    const twice = listed(mergeSummaries([fresh, fresh]));
    expect(listed(mergeSummaries([stored, fresh]))).toEqual(twice);
    expect(listed(mergeSummaries([fresh, stored]))).toEqual(twice);
    expect(listed(stored)).toEqual(listed(open(fixture(name))));
  },
);
