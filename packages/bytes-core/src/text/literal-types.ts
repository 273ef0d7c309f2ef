// Compile-time checks of string literals. For an invalid literal, the parameter's type becomes a
// sentence, so that the compiler's error message explains what is wrong.

type CharsOf<S, Found = never> = S extends `${infer Char}${infer Rest}`
  ? CharsOf<Rest, Found | Char>
  : Found;

type HexDigit = CharsOf<'0123456789abcdefABCDEF'>;

type AsciiChar =
  | CharsOf<'\x00\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17'>
  | CharsOf<'\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f !"#$%&\'()*+,-./0123456789:;<=>?@[\\]^_`{|}~\x7f'>
  | CharsOf<'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'>;

type Latin1Char =
  | AsciiChar
  | CharsOf<'\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8a\x8b\x8c\x8d\x8e\x8f\x90\x91\x92\x93\x94'>
  | CharsOf<'\x95\x96\x97\x98\x99\x9a\x9b\x9c\x9d\x9e\x9f\xa0¡¢£¤¥¦§¨©ª«¬\xad®¯°±²³´µ¶·¸¹º»¼½¾¿'>
  | CharsOf<'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ'>;

/**
 * The union of the characters of `S`, plus `'odd'` if `S` has an odd length. The compiler allows 1,000
 * recursive steps, so each step takes eight characters. Characters after the first 7,200 are checked
 * only at run time.
 */
type ScanChars<S, Found = never, Steps extends 0[] = []> = Steps['length'] extends 900
  ? Found
  : S extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer G}${infer H}${infer Rest}`
    ? ScanChars<Rest, Found | A | B | C | D | E | F | G | H, [...Steps, 0]>
    : Found | CharsOf<S> | Parity<S>;

type Parity<S> = S extends `${string}${string}${infer Rest}`
  ? Parity<Rest>
  : S extends ''
    ? never
    : 'odd';

/**
 * The characters of `S` that are not `Allowed`. Only literals can be checked. `string`, template
 * patterns and branded strings are recognised because a `Record` of them has no required key.
 */
type InvalidChars<S extends string, Allowed> = S extends unknown
  ? Partial<{ '': 0 }> extends Record<S, 0>
    ? never
    : Exclude<ScanChars<S>, Allowed> & string
  : never;

type ErrorMessage<Invalid extends string, Reason extends string> = Invalid extends 'odd'
  ? 'Error: hex needs an even number of digits'
  : `Error: '${Invalid}' ${Reason}`;

type CheckedLiteral<S extends string, Allowed, Reason extends string> = [
  InvalidChars<S, Allowed>,
] extends [never]
  ? S
  : ErrorMessage<InvalidChars<S, Allowed>, Reason>;

/** `S`, unless it is a literal with a character above U+00FF. */
export type Latin1Literal<S extends string> = CheckedLiteral<
  S,
  Latin1Char | 'odd',
  'is not Latin-1; use utf8'
>;

/** `S`, unless it is a literal with a character above U+007F. */
export type AsciiLiteral<S extends string> = CheckedLiteral<
  S,
  AsciiChar | 'odd',
  'is not ASCII; use utf8'
>;

/** `S`, unless it is a literal that is not pairs of hex digits. */
export type HexLiteral<S extends string> = CheckedLiteral<S, HexDigit, 'is not a hex digit'>;
