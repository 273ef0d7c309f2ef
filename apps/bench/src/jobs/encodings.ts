import * as B from '@bytestring/bytes-core';
import * as T from '@bytestring/text-convert';
import { fromBase64, toBase64 } from '@exodus/bytes/base64.js';
import { fromHex, toHex } from '@exodus/bytes/hex.js';
import { utf8fromString, utf8toString } from '@exodus/bytes/utf8.js';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import type { Data } from '../data.js';
import { type InProcess, type Job, repeated } from '../job.js';

interface Sample {
  readonly id: string;
  readonly label: string;
  readonly texts: (data: Data) => string[];
}

const LANGUAGES = ['Latin', 'Arabic', 'Chinese', 'Emoji'];

const lipsum = LANGUAGES.map((language): Sample => ({
  id: language.toLowerCase(),
  label: `${language} lipsum`,
  texts: (data) => [String(data.lipsum(language))],
}));
const allLipsum: Sample = {
  id: 'lipsum',
  label: 'the four lipsums',
  texts: (data) => lipsum.flatMap(({ texts }) => texts(data)),
};
const western: Sample = {
  id: 'lipsum',
  label: 'Latin lipsum with accents',
  texts: (data) => [String(data.lipsum('Latin')).replaceAll('et', 'ét').replaceAll(',', '’')],
};

/** One direction of one encoding. `prepare` makes the input from a sample's text. */
interface Direction<In> {
  readonly id: string;
  readonly title: string;
  readonly prepare: (text: string) => In;
  readonly ours: (input: In extends Buffer ? B.ByteString : In) => unknown;
  readonly peers: Record<string, (input: In) => unknown>;
}

function jobsFor<In extends string | Buffer>(
  samples: Sample[],
  { id, title, prepare, ours, peers }: Direction<In>,
): Job[] {
  return samples.map((sample) => {
    const timed =
      (convert: (input: never) => unknown, wrap: boolean): InProcess =>
      (data) => {
        // A copy, so that a string is flat, as one that was read or received is.
        const works = sample.texts(data).map((text) => {
          const prepared = prepare(Buffer.from(text).toString());
          const input = (
            wrap && typeof prepared !== 'string' ? B.from(prepared) : prepared
          ) as never;
          return repeated(data.count(20), () => convert(input), prepared.length);
        });
        return () => works.map((work) => work());
      };
    const validating = !('iconv-lite' in peers);
    return {
      id: `encodings/${id}-${sample.id}`,
      title: `${title}, ${sample.label}`,
      needsLipsum: true,
      rounds: 9,
      ours: timed(ours, true),
      against: [
        {
          name: validating ? 'the fastest validating peer' : 'iconv-lite',
          target: validating ? 0.8 : 1,
          peers: Object.fromEntries(
            Object.entries(peers).map(([name, peer]) => [name, timed(peer, false)]),
          ),
        },
      ],
    };
  });
}

const fatal = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const [KEEP_BOM, NO_BOM] = [{ stripBOM: false }, { addBOM: false }];
const toBuffer = (text: string): Buffer => Buffer.from(text);

/** `Buffer` skips what it does not understand, so a careful user checks by encoding again. */
function checkedBase64(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64');
  return bytes.toString('base64') === text ? bytes : undefined;
}

function checkedHex(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'hex');
  return 2 * bytes.length === text.length && !/[^\0-\xff]/.test(text) ? bytes : undefined;
}

export const jobs: Job[] = [
  ...jobsFor(lipsum, {
    id: 'decode-utf8',
    title: '`decodeUtf8`',
    prepare: toBuffer,
    ours: T.decodeUtf8,
    peers: {
      Buffer: (bytes) => isUtf8(bytes) && bytes.toString(),
      TextDecoder: (bytes) => fatal.decode(bytes),
      exodus: utf8toString,
    },
  }),
  ...jobsFor(lipsum, {
    id: 'encode-utf8',
    title: '`encodeUtf8`',
    prepare: String,
    ours: T.encodeUtf8,
    peers: {
      Buffer: (text) =>
        (text as unknown as { isWellFormed(): boolean }).isWellFormed() && Buffer.from(text),
      exodus: (text) => utf8fromString(text),
    },
  }),
  ...(
    [
      ['hex', 'Hex', T.encodeHex, T.decodeHex, toHex, fromHex, checkedHex],
      ['base64', 'Base64', T.encodeBase64, T.decodeBase64, toBase64, fromBase64, checkedBase64],
    ] as const
  ).flatMap(([format, name, encode, decode, exodusTo, exodusFrom, checked]) => [
    ...jobsFor([allLipsum], {
      id: `encode-${format}`,
      title: `\`encode${name}\``,
      prepare: toBuffer,
      ours: encode,
      peers: { Buffer: (bytes) => bytes.toString(format), exodus: (bytes) => exodusTo(bytes) },
    }),
    ...jobsFor([allLipsum], {
      id: `decode-${format}`,
      title: `\`decode${name}\``,
      prepare: (text) => toBuffer(text).toString(format),
      ours: decode,
      peers: { Buffer: checked, exodus: (text) => (exodusFrom as (text: string) => unknown)(text) },
    }),
  ]),
  ...(['utf-16le', 'utf-32le', 'windows-1252'] as const).flatMap((encoding) => {
    const samples = [encoding === 'windows-1252' ? western : allLipsum];
    return [
      ...jobsFor(samples, {
        id: `decode-${encoding}`,
        title: `\`decode\` from ${encoding}`,
        prepare: (text) => iconv.encode(text, encoding, NO_BOM),
        ours: (bytes) => T.decode(bytes, encoding),
        peers: { 'iconv-lite': (bytes) => iconv.decode(bytes, encoding, KEEP_BOM) },
      }),
      ...jobsFor(samples, {
        id: `encode-${encoding}`,
        title: `\`encode\` to ${encoding}`,
        prepare: String,
        ours: (text) => T.encode(text, encoding),
        peers: { 'iconv-lite': (text) => iconv.encode(text, encoding, NO_BOM) },
      }),
    ];
  }),
];
