import { runModule } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';

const SIZE = 2_500_000;

/** The value of `expression`, in a process with a heap of 64 MB. */
function inSmallHeap(expression) {
  const { stdout, stderr } = runModule(
    `import * as B from '@bytestring/bytes-core';
    import * as T from '@bytestring/text-convert';
    import { charset } from '@bytestring/text-convert/charsets';
    const repeated = (digits) => B.from(Buffer.alloc(${SIZE}, digits, 'hex'));
    console.log(JSON.stringify(${expression}));`,
    ['--max-old-space-size=64'],
  );
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** Each `onError` value that does not throw, with the length of the text that it substitutes for an error. */
const POLICIES = [
  ["'replace'", 1],
  ["'ignore'", 0],
  ["() => '<>'", 2],
];

it.each([
  ['shift_jis', '8cea', SIZE / 2],
  ['gb18030', 'd3ef', SIZE / 2],
  ['iso-2022-jp', '61', SIZE],
  ['windows-1253', 'e1', SIZE],
  ['utf-8', 'c3a9', SIZE / 2],
])('finds one bad byte after 2.5 MB of %s', (label, digits, length) => {
  const input = `B.snoc(repeated('${digits}'), 0xff), charset('${label}')`;
  expect(
    inSmallHeap(`[
      T.tryDecode(${input}).error.offset,
      T.decode(${input}, { onError: ({ offset }) => '<' + offset }).slice(${length}),
    ]`),
  ).toEqual([SIZE, `<${SIZE}`]);
});

describe.each(POLICIES)('with onError: %s', (onError, width) => {
  it.each([
    ['utf-8', 'ff', SIZE],
    ['ascii', 'ff', SIZE],
    ['utf-16', 'dc', SIZE / 2],
    ['utf-32be', 'ff', SIZE / 4],
    ['windows-1253', 'ff', SIZE],
    ['shift_jis', 'ff', SIZE],
  ])('decodes 2.5 MB of invalid bytes as %s', (label, digits, errorCount) => {
    expect(
      inSmallHeap(
        `T.decode(repeated('${digits}'), charset('${label}'), { onError: ${onError} }).length`,
      ),
    ).toBe(errorCount * width);
  });

  it.each(['utf-8', 'latin1', 'windows-1253', 'iso-2022-jp'])(
    'encodes millions of lone surrogates as %s',
    (label) => {
      const size = label === 'utf-8' && onError === "'replace'" ? 3 : width;
      expect(
        inSmallHeap(
          `T.encode('\\ud800'.repeat(${SIZE}), charset('${label}'), { onError: ${onError} }).length`,
        ),
      ).toBe(SIZE * size);
    },
  );
});

it('encodes an endless line as ISO-2022-JP without holding it', () => {
  expect(
    inSmallHeap(`(() => {
      const encoder = T.createEncoder(charset('iso-2022-jp'));
      let size = 0;
      for (let i = 0; i < 5000; i++) size += encoder.write('語'.repeat(10_000)).length;
      return [size, encoder.end().length];
    })()`),
  ).toEqual([3 + 2 * 50_000_000, 3]);
});

it('encodes a million lines as ISO-2022-JP in one call', () => {
  expect(inSmallHeap("T.encode('語\\n'.repeat(1e6), charset('iso-2022-jp')).length")).toBe(9 * 1e6);
});

it('replaces millions of lone surrogates', () => {
  expect(
    inSmallHeap(
      `T.asText('\\ufeff' + '\\ud800'.repeat(${SIZE})) === '\\ufeff' + '\\ufffd'.repeat(${SIZE})`,
    ),
  ).toBe(true);
});
