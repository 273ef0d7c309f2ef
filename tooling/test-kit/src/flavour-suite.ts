import { type Api, plain, toHex } from '@bytestring/conformance';
import { describe, expect, it } from 'vitest';
import {
  EDGE_SIZES,
  forAllSeeds,
  isSearch,
  type Random,
  randomAlphabet,
  randomBytes,
  seeded,
} from './generators.js';
import { type Kind, type Law, LAWS } from './model.js';

export interface Flavour {
  readonly api: Api;
  readonly make: (bytes: number[], random: Random) => unknown;
  /** Whether one-character strings stand for bytes. */
  readonly chars?: boolean;
  /** Whether the values are text, in which a code point stands for each byte. See `modelText`. */
  readonly text?: boolean;
  /** The modelled functions that this flavour does not have. */
  readonly lacks?: readonly string[];
  /** The functions that must take a `Uint8Array` for any of their byte strings. */
  readonly readers?: readonly string[];
}

/**
 * Returns the code point that stands for a byte in text. The order is kept, and the code points have every
 * length in UTF-8. They include U+FEFF and others that UTF-16 sorts after the surrogate pairs.
 */
function codePointOf(byte: number): string {
  const offset =
    byte <= 0x61 ? 0 : byte < 0x80 ? 0x80 : byte < 0xa0 ? 0x4e00 : byte < 0xc0 ? 0xfe5f : 0x1f540;
  return String.fromCodePoint(byte + offset);
}

/** Returns the string that stands for the model's bytes in a flavour of text. */
export function modelText(bytes: readonly number[]): string {
  return bytes.map(codePointOf).join('');
}

const BYTE_OF_CODE_POINT = new Map<unknown, number>(
  Array.from({ length: 256 }, (_, byte) => [codePointOf(byte), byte]),
);

/** How a kind of flavour represents the model's bytes, and which arguments it must reject. */
interface Representation {
  readonly encodeByte: (byte: number) => unknown;
  readonly decodeByte: (element: unknown) => number;
  /** Returns the bytes that a plain result stands for, in hex, or `undefined` if it is not a sequence. */
  readonly hexOf: (result: unknown) => string | undefined;
  readonly wrong: Partial<Record<Kind, unknown[]>>;
}

const isHex = (value: unknown): value is { hex: string } =>
  typeof value === 'object' && value !== null && 'hex' in value;

const WRONG_NUMBERS = { count: [NaN, 1.5, '1'], size: [0, NaN] };

const BYTES: Representation = {
  encodeByte: (byte) => byte,
  decodeByte: (element) => element as number,
  hexOf: (result) => (isHex(result) ? result.hex : undefined),
  wrong: {
    ...WRONG_NUMBERS,
    bytes: ['text', new Uint16Array(1), undefined],
    other: [new Uint16Array(1), 'text'],
    needle: [new Uint16Array(1), 'text'],
    list: ['text', ['text']],
    byte: [256, -1, 1.5, 'a'],
  },
};

const CHARS: Representation = {
  ...BYTES,
  encodeByte: (byte) => String.fromCharCode(byte),
  decodeByte: (element) => (element as string).charCodeAt(0),
  wrong: {
    ...BYTES.wrong,
    other: [new Uint16Array(1), '語'],
    needle: [new Uint16Array(1), '語'],
    byte: ['語', '', 97],
  },
};

const NOT_TEXT = ['a\ud83d', new Uint8Array(1), undefined];

const TEXT: Representation = {
  encodeByte: codePointOf,
  decodeByte: (element) => BYTE_OF_CODE_POINT.get(element) ?? expect.fail('not a code point'),
  // `plain` keeps a string, and turns lazy text into an array of its code points.
  hexOf: (result) =>
    typeof result === 'string' || Array.isArray(result)
      ? toHex(Array.from(result as Iterable<unknown>, TEXT.decodeByte))
      : undefined,
  wrong: {
    ...WRONG_NUMBERS,
    bytes: NOT_TEXT,
    other: NOT_TEXT,
    needle: NOT_TEXT,
    list: NOT_TEXT.map((value) => [value]),
    byte: ['', 'ab', '\ud83d', '\ude3b\ud83d', 97],
  },
};

const representationOf = ({ chars, text }: Flavour): Representation =>
  text ? TEXT : chars ? CHARS : BYTES;

const mix = (a: number, b: number): number => (a * 3 + b) & 255;

/** Generates an argument in two forms: one for the model, and the equivalent for the flavour. */
function argumentOf(
  kind: Kind,
  subject: number[],
  flavour: Flavour,
  random: Random,
): [unknown, unknown] {
  const { encodeByte, decodeByte } = representationOf(flavour);
  const make = (bytes: number[]): unknown => flavour.make(bytes, random);
  const both = (bytes: number[]): [unknown, unknown] => [bytes, make(bytes)];
  const byte = subject[random(subject.length + 1)] ?? random(256);
  const at = random(subject.length + 1);
  const maybeCorrupt = (bytes: number[]): number[] =>
    bytes.length > 0 && random(3) === 0 ? bytes.with(random(bytes.length), random(256)) : bytes;
  const callback = <R>(
    fn: (...bytes: number[]) => R,
    wrap: (result: R) => unknown = (result) => result,
  ): [unknown, unknown] => [fn, (...args: unknown[]) => wrap(fn(...args.map(decodeByte)))];

  switch (kind) {
    case 'bytes':
      return both(subject);
    case 'other':
      return both(
        maybeCorrupt(
          [subject, subject.slice(at), subject.slice(0, at), [...subject, byte]][random(4)]!,
        ),
      );
    case 'needle':
      return both(
        maybeCorrupt(
          at < subject.length ? subject.slice(at, at + [1, 2, 4, 12][random(4)]!) : [byte],
        ),
      );
    case 'list': {
      const list = Array.from({ length: random(5) }, () => subject.slice(0, random(100)));
      return [list, list.map(make)];
    }
    case 'byte':
      return [byte, encodeByte(byte)];
    case 'count': {
      const count = [0, at, at, at + 2, -1 - at][random(5)];
      return [count, count];
    }
    case 'size':
      return [at + 1, at + 1];
    case 'test':
      return callback(
        [(x: number) => x === byte, (x: number) => x !== byte, (x: number) => x % 2 === 0][
          random(3)
        ]!,
      );
    case 'relation':
      return callback((a: number, b: number) => a <= b);
    case 'mapper':
      return callback((x: number) => x ^ byte, encodeByte);
    case 'expand':
      return callback((x: number) => [x, byte].slice(x % 3), make);
    case 'mix':
      return callback(mix, encodeByte);
    case 'step':
      return callback(
        (acc: number, x: number) => [mix(acc, x), acc ^ x],
        (pair) => pair.map(encodeByte),
      );
  }
}

/** Returns whether a flavour's plain result stands for the model's. */
function matches(got: unknown, want: unknown, representation: Representation): boolean {
  if (typeof got === 'string' && typeof want === 'number')
    return got === representation.encodeByte(want);
  if (Array.isArray(want))
    return (
      Array.isArray(got) &&
      got.length === want.length &&
      want.every((each, i) => matches(got[i], each, representation))
    );
  return isHex(want) ? representation.hexOf(got) === want.hex : got === want;
}

function check(
  name: string,
  { kinds, model }: Law,
  flavour: Flavour,
  size: number,
  random: Random,
): void {
  const subject = randomBytes(random, size, randomAlphabet(random));
  const args = kinds.map((kind) => argumentOf(kind, subject, flavour, random));
  const want = plain(model(...(args.map(([forModel]) => forModel) as never[])));
  const got = plain(flavour.api[name]!(...args.map(([, real]) => real)));
  if (!matches(got, want, representationOf(flavour)))
    expect.fail(`${name} gave ${JSON.stringify(got)}, not ${JSON.stringify(want)}`);
}

/** Passes a `Buffer` for each byte string in turn, and overwrites it after the call. */
function checkArrays(name: string, { kinds }: Law, flavour: Flavour, random: Random): void {
  const subject = randomBytes(random, random(20));
  const pairs = kinds.map((kind) => argumentOf(kind, subject, flavour, random));
  const args = pairs.map(([, real]) => real);
  const want = plain(flavour.api[name]!(...args));
  kinds.forEach((kind, i) => {
    if (!['bytes', 'other', 'needle', 'list'].includes(kind)) return;
    const given = (kind === 'list' ? pairs[i]![0] : [pairs[i]![0]]) as number[][];
    const arrays = given.map((bytes) => Buffer.from(bytes));
    let result;
    try {
      result = flavour.api[name]!(...args.with(i, kind === 'list' ? arrays : arrays[0]));
    } catch (error) {
      if (flavour.readers?.includes(name)) throw error;
      expect(error).toMatchObject({ code: 'INVALID_ARGUMENT' });
      return;
    }
    expect(arrays.map((array) => [...array])).toEqual(given);
    for (const array of arrays) array.fill(0xee);
    expect(plain(result)).toEqual(want);
  });
}

/** The largest sizes take most of the time, so unless the run is a search, a function gets one of each three. */
const sizesFor = (name: string): number[] =>
  EDGE_SIZES.filter((size, i) => size < 4000 || isSearch || i % 3 === name.length % 3);

/**
 * Defines tests that compare a flavour of byte string or text with the plain-array model, and test its argument
 * checks.
 */
export function describeFlavour(title: string, flavour: Flavour): void {
  const laws = Object.entries(LAWS).filter(([name]) => !flavour.lacks?.includes(name));

  describe(`${title} against the model`, () => {
    it.each(laws)('%s', (name, law) => {
      forAllSeeds(100, (random) => check(name, law, flavour, random(20), random));
      for (const size of sizesFor(name))
        check(name, law, flavour, size, seeded(size + name.length));
    });

    const { wrong } = representationOf(flavour);
    it.each(laws)('%s rejects wrong arguments', (name, { kinds }) => {
      const random = seeded(1);
      const args = kinds.map((kind) => argumentOf(kind, [1, 2, 3], flavour, random)[1]);
      // The initial value of a fold can be any value, so it is not checked as a byte.
      const takesByte = !/^(fold|mapAccum)/.test(name);
      kinds.forEach((kind, i) => {
        const values = kind === 'byte' && !takesByte ? [] : wrong[kind];
        for (const value of values ?? []) {
          expect(() => plain(flavour.api[name]!(...args.with(i, value)))).toThrow(
            expect.objectContaining({ name: 'ByteStringError' }),
          );
        }
      });
    });

    if (flavour.text) return;
    it.each(laws)('%s refuses an array, or neither changes nor keeps it', (name, law) => {
      forAllSeeds(10, (random) => checkArrays(name, law, flavour, random));
    });
  });
}
