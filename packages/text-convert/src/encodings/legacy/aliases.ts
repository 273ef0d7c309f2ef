// The labels of `/charsets`: WHATWG's, and those that Windows, Python and iconv use.
import { normalizeEncoding } from '@exodus/bytes/encoding.js';
import { normalised } from '../labels.js';

/** Each canonical name, and a pattern that matches its other labels after `normalised`. */
const ALIASES: readonly (readonly [name: string, labels: RegExp])[] = [
  ['shift_jis', /^((cp|windows)932|shiftjis)$/],
  ['gbk', /^(cp|ms|windows)936$/],
  ['euc-kr', /^((cp|ms)949|uhc|euckr)$/],
  ['big5', /^(cp|ms|windows)950$/],
  ['euc-jp', /^eucjp$/],
  ['windows-874', /^(cp|ms)874$/],
  ['koi8-r', /^koi8r$/],
  ['koi8-u', /^koi8u$/],
  ['macintosh', /^(macroman|cp10000)$/],
  ['x-mac-cyrillic', /^(maccyrillic|cp10007)$/],
  ['cp437', /^((cp|ibm)?437|cspc8codepage437)$/],
  ['cp850', /^((cp|ibm)?850|cspc850multilingual)$/],
];

/** Returns the canonical name for a label that is not built in, or `undefined` if the label is unknown. */
export function nameOfLabel(label: string): string | undefined {
  const bare = normalised(label);
  const name =
    normalizeEncoding(label) ??
    ALIASES.find(([, labels]) => labels.test(bare))?.[0] ??
    normalizeEncoding(label.replaceAll('_', '-')) ??
    normalizeEncoding(bare.replace(/^win(dows)?(?=125\d$)/, 'cp'));
  return name === null || name === 'replacement' ? undefined : name;
}
