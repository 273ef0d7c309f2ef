// This module runs in every runtime, so it imports nothing runtime-specific.
import { fromHex, plain } from './plain.js';

export interface Vector {
  readonly fn: string;
  readonly args: unknown[];
  readonly want: unknown;
}

export type Api = Record<string, (...args: unknown[]) => unknown>;

/** Creates a byte string of the flavour under test. */
export type Make = (bytes: Uint8Array) => unknown;

export function parseVectors(jsonLines: string): Vector[] {
  return jsonLines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Vector);
}

const mix = (a: number, b: number): number => (a * 3 + b) & 255;

function callback(name: string, make: Make): unknown {
  const callbacks: Record<string, unknown> = {
    isEven: (byte: number) => byte % 2 === 0,
    flip: (byte: number) => byte ^ 255,
    twice: (byte: number) => make(Uint8Array.of(byte, byte)),
    atMost: (a: number, b: number) => a <= b,
    mix,
    step: (acc: number, byte: number) => [mix(acc, byte), acc ^ byte],
    isDigitChar: (char: string) => char >= '0' && char <= '9',
  };
  return callbacks[name];
}

export function revive(json: unknown, make: Make): unknown {
  if (Array.isArray(json)) return json.map((each) => revive(each, make));
  if (typeof json !== 'object' || json === null) return json;
  const { hex, big, f64, fn } = json as Record<string, string | undefined>;
  if (hex !== undefined) return make(fromHex(hex));
  if (big !== undefined) return BigInt(big);
  if (f64 !== undefined) return new DataView(fromHex(f64).buffer).getFloat64(0);
  return callback(fn!, make);
}

/** Haskell's `count` and `elemIndex` take any character. Here they take a needle, which is ASCII or bytes. */
function asNeedle(arg: unknown, make: Make): unknown {
  return typeof arg === 'string' && arg > '\x7f' ? make(Uint8Array.of(arg.charCodeAt(0))) : arg;
}

/** Returns one message for each vector that `api` gets wrong. */
export function failures(vectors: readonly Vector[], api: Api, make: Make): string[] {
  if (vectors.length === 0) return ['There are no vectors to run.'];
  return vectors.flatMap(({ fn, args, want }) => {
    let got: string;
    try {
      const values = args.map((arg) => revive(arg, make));
      if (fn === 'count' || fn === 'indexOf') values[1] = asNeedle(values[1], make);
      got = JSON.stringify(plain(api[fn]!(...values)));
    } catch (error) {
      got = String(error);
    }
    const wanted = JSON.stringify(want);
    return got === wanted ? [] : [`${fn}(${JSON.stringify(args)}): got ${got}, want ${wanted}`];
  });
}
