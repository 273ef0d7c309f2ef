import { type Api, plain } from '@bytestring/conformance';
import { describe, expect, it } from 'vitest';
import {
  EDGE_SIZES,
  forAllSeeds,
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
  /** The modelled functions that this flavour does not have. */
  readonly lacks?: readonly string[];
}

const isHex = (value: unknown): value is { hex: string } =>
  typeof value === 'object' && value !== null && 'hex' in value;

const mix = (a: number, b: number): number => (a * 3 + b) & 255;

/** Generates an argument in two forms: one for the model, and the equivalent for the flavour. */
function argumentOf(
  kind: Kind,
  subject: number[],
  flavour: Flavour,
  random: Random,
): [unknown, unknown] {
  const encodeByte = (byte: number): unknown => (flavour.chars ? String.fromCharCode(byte) : byte);
  const decodeByte = (each: unknown): number =>
    flavour.chars ? (each as string).charCodeAt(0) : (each as number);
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

/** Returns whether two plain results are equal. With `chars`, a character stands for its byte. */
function matches(got: unknown, want: unknown, chars: boolean): boolean {
  if (chars && typeof got === 'string' && typeof want === 'number')
    return got === String.fromCharCode(want);
  if (Array.isArray(want))
    return (
      Array.isArray(got) &&
      got.length === want.length &&
      want.every((each, i) => matches(got[i], each, chars))
    );
  return isHex(want) ? isHex(got) && got.hex === want.hex : got === want;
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
  if (!matches(got, want, flavour.chars ?? false))
    expect.fail(`${name} gave ${JSON.stringify(got)}, not ${JSON.stringify(want)}`);
}

/**
 * Defines tests that compare a flavour of byte string with the plain-array model, and test its argument
 * checks.
 */
export function describeFlavour(title: string, flavour: Flavour): void {
  const laws = Object.entries(LAWS).filter(([name]) => !flavour.lacks?.includes(name));

  describe(`${title} against the model`, () => {
    it.each(laws)('%s', (name, law) => {
      forAllSeeds(100, (random) => check(name, law, flavour, random(20), random));
      for (const size of EDGE_SIZES) check(name, law, flavour, size, seeded(size + name.length));
    });

    const bytes = flavour.chars ? ['語', '', 97] : [256, -1, 1.5, 'a'];
    const wrong: Partial<Record<Kind, unknown[]>> = {
      bytes: ['text', new Uint8Array(1), undefined],
      other: [new Uint8Array(1), flavour.chars ? '語' : 'text'],
      needle: [new Uint8Array(1), flavour.chars ? '語' : 'text'],
      count: [NaN, 1.5, '1'],
      size: [0, NaN],
    };
    it.each(laws)('%s rejects wrong arguments', (name, { kinds }) => {
      const random = seeded(1);
      const args = kinds.map((kind) => argumentOf(kind, [1, 2, 3], flavour, random)[1]);
      // The initial value of a fold can be any value, so it is not checked as a byte.
      const takesByte = !/^(fold|mapAccum)/.test(name);
      kinds.forEach((kind, i) => {
        const values =
          kind === 'list' ? ['text', ['text']] : kind === 'byte' && takesByte ? bytes : wrong[kind];
        for (const value of values ?? []) {
          expect(() => plain(flavour.api[name]!(...args.with(i, value)))).toThrow(
            expect.objectContaining({ name: 'ByteStringError' }),
          );
        }
      });
    });
  });
}
