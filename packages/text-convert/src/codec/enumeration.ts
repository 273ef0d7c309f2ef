import { ByteStringError } from '@bytestring/bytes-core';
import {
  checkOptions,
  checkString,
  describe,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { checkFunction, checkMethod } from '../arguments.js';
import { type Codec, parser } from './core.js';

/** Options of `enumeration`. */
export interface EnumOptions<T> {
  /** Returns the name of a value. The default is `String`. */
  readonly name?: ((value: T) => string) | undefined;
  /** What the values are, such as `'log level'`, for the message when parsing fails. */
  readonly typeName?: string | undefined;
  /** Whether letter case is ignored. */
  readonly ignoreCase?: boolean | undefined;
  /** Whether a prefix of exactly one name is accepted. A complete name always takes precedence. */
  readonly prefix?: boolean | undefined;
}

const OPTIONS: OptionNames<EnumOptions<unknown>> = {
  name: true,
  typeName: true,
  ignoreCase: true,
  prefix: true,
};

/**
 * Creates a codec that parses and renders each of `values` by its name. Text that matches no name fails
 * with `INVALID_SYNTAX`, and text that matches several fails with `AMBIGUOUS_VALUE`.
 *
 * @example
 * const level = enumeration(['debug', 'info'], { ignoreCase: true, prefix: true });
 * parseMaybe('DE', level); // => 'debug'
 *
 * const result = parse('red', enumeration(['on'], { typeName: 'mode' }));
 * !result.ok && result.error.message; // => '"red" is not a valid mode. Use one of "on".'
 */
export function enumeration<const T>(values: readonly T[], options: EnumOptions<T> = {}): Codec<T> {
  const {
    name = String,
    typeName,
    ignoreCase,
    prefix,
  } = checkOptions(options, OPTIONS, 'enumeration');
  checkMethod(values, 'filter', 'enumeration', 'an array');
  checkFunction(name, 'name', 'a function (to name the type, see typeName)');
  if (typeName !== undefined) checkString(typeName, 'typeName');
  const invalid = typeName ? `not a valid ${typeName}` : 'invalid';
  const ambiguous = typeName ? `an ambiguous ${typeName}` : 'ambiguous';
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const listed = (some: readonly T[]): string =>
    some.map((value) => describe(name(value))).join(', ');

  const parsing = parser<T>((text) => {
    const tests = [
      (each: string) => each === text,
      (each: string) => fold(each) === fold(text),
      (each: string) => prefix === true && text !== '' && fold(each).startsWith(fold(text)),
    ];
    const matches = tests
      .map((test) => values.filter((value) => test(name(value))))
      .find((some) => some.length > 0);
    if (!matches)
      return { ok: false, error: `${describe(text)} is ${invalid}. Use one of ${listed(values)}.` };
    if (matches.length === 1) return { ok: true, value: matches[0]! };
    return {
      ok: false,
      error: new ByteStringError(
        'AMBIGUOUS_VALUE',
        `${describe(text)} is ${ambiguous}. It could be ${listed(matches)}.`,
      ),
    };
  });

  return {
    ...parsing,
    render(value) {
      if (values.includes(value)) return name(value);
      throw invalidArgument('render', `one of ${listed(values)}`, value);
    },
  };
}
