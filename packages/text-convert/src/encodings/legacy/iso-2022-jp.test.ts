import * as B from '@bytestring/bytes-core';
import { forAllSeeds, randomChunks } from '@bytestring/test-kit';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { expect, it } from 'vitest';
import { charset } from '../../charsets.js';
import * as T from '../../index.js';

const JP = charset('iso-2022-jp');
const [ASCII, ROMAN, KANJI] = ['\x1b(B', '\x1b(J', '\x1b$B'];

it.each([
  ['¥100\n¥200\n', `${ROMAN}\\100\n\\200\n${ASCII}`],
  ['¥\n語', `${ROMAN}\\\n${KANJI}8l${ASCII}`],
  ['¥a\nb', `${ROMAN}\\a\n${ASCII}b`],
  ['‾~¥\\', `${ROMAN}~${ASCII}~${ROMAN}\\${ASCII}\\`],
  ['語\n語', `${KANJI}8l${ASCII}\n${KANJI}8l${ASCII}`],
  ['\0', '\0'],
])('encodes %j', (text, want) => {
  expect(T.encode(text, JP)).toEqual(B.latin1(want));
});

it('encodes each line as WHATWG does, to bytes that decode, under any chunking', () => {
  const whatwg = createMultibyteEncoder('iso-2022-jp');
  const alphabet = [...'a \\~¥‾語ア\r\n'];
  forAllSeeds(1000, (random) => {
    const text = Array.from({ length: random(20) }, () => alphabet[random(alphabet.length)]).join(
      '',
    );
    const encoder = T.createEncoder(JP);
    const bytes = B.concat([
      ...randomChunks(text, random).map((chunk) => encoder.write(chunk)),
      encoder.end(),
    ]);
    expect([bytes, T.decode(bytes, JP)]).toEqual([T.encode(text, JP), text]);
    const [line] = text.split(/(?<=\n)/);
    expect(T.encode(line, JP)).toEqual(B.from(whatwg(line)));
  });
});

it('holds nothing back, and keeps its mode around what it cannot encode', () => {
  const encoder = T.createEncoder(JP, { onError: 'ignore' });
  const written = [
    ...['語', 'aé', '語\x1b', '😻語'].map((chunk) => encoder.write(chunk)),
    encoder.end(),
  ];
  expect(written.map(String)).toEqual([`${KANJI}8l`, `${ASCII}a`, `${KANJI}8l`, '8l', ASCII]);
});
