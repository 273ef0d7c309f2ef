// Apache's `%t` and `%{format}t`.
import { type Tokens, variableOf } from './variable.js';

/** The conversions of `strftime` whose number of spaces varies. */
const PADDED = /%[-_^#EO]*[cekl+nt]|%_/;

/** The characters other than letters and digits that each conversion of `strftime` writes. */
const PUNCTUATION: Readonly<Record<string, string>> = {
  D: '/',
  x: '/',
  F: '-',
  R: ':',
  T: ':',
  X: ':',
  r: ': ',
  z: '+-',
  '%': '%',
};

export function timeOf(written: string, argument: string): Tokens {
  const format = argument.replace(/^(begin|end)(:|$)/, '');
  if (format === '') return ['[', variableOf(written, 'time_local'), ']'];
  const [, count] = /^(sec|[mu]sec(?:_frac)?)(?:\.%N)?$/.exec(format) ?? [];
  if (count) return [{ written, name: `time_${count}`, kind: 'number' }];
  if (PADDED.test(format)) return [{ written, name: 'time', kind: 'prose' }];
  const punctuation = format
    .replace(/%(.)/g, (_, letter: string) => PUNCTUATION[letter] ?? '')
    .replace(/\w/g, '');
  const alphabet = new RegExp(`^[\\w${punctuation.replaceAll(' ', '').replace(/./g, '\\$&')}]+$`);
  return [
    { written, name: 'time', kind: 'time', spaces: punctuation.split(' ').length - 1, alphabet },
  ];
}

/** The parts of a time that each conversion writes, if they are not just its own letter. `%N` is a fraction. */
const PARTS: Readonly<Record<string, string>> = {
  ...{
    D: 'Ymd',
    x: 'Ymd',
    F: 'Ymd',
    R: 'HM',
    T: 'HMS',
    X: 'HMS',
    r: 'HMS',
    c: 'YmdHMS',
    s: 'YmdHMSz',
  },
  ...{ y: 'Y', b: 'm', B: 'm', h: 'm', e: 'd', I: 'H', k: 'H', l: 'H', Z: 'z' },
};

const partsOf = (format: string): string =>
  format
    .replace(/^sec/, '%s')
    .replace(/%[-_^#EO]*(.)|[^]/g, (_, letter?: string) =>
      letter && /\w/.test(letter) ? (PARTS[letter] ?? letter) : '',
    );

const RUN = /%\{[^}]+\}t(?:[ .,:/T-]?%\{[^}]+\}t)+/g;

/** Rewrites adjacent directives as one, as long as each adds other parts of the same time. */
export const withTimesJoined = (pattern: string): string =>
  pattern.replace(RUN, (run) => {
    let done = '';
    let current = { moment: '', format: '', written: '' };
    for (const [whole, between, moment = 'begin', argument] of run.matchAll(
      /([^%]?)%\{(?:(begin|end):)?([^}]*)\}t/g,
    )) {
      const format = argument!.replace(/^[mu]sec_frac$/, '%N');
      const [known, added] = [partsOf(current.format), partsOf(format)];
      if (moment === current.moment && known && added && !new RegExp(`[${known}]`).test(added)) {
        current.format += between! + format;
        current.written = `%{${current.format}}t`;
      } else {
        done += current.written + between!;
        current = { moment, format, written: whole.slice(between!.length) };
      }
    }
    return done + current.written;
  });
