import { ByteStringError } from '@bytestring/bytes-core';
import { checkString, describe, invalidArgument } from '@bytestring/bytes-core/extend';
import { checkFunction, checkMethod } from '../arguments.js';
import { type Codec, parser } from './core.js';

/** Options of `enumeration`. */
export interface EnumOptions<T> {
  /** The name of each value. The default is `String`. */
  readonly name?: ((value: T) => string) | undefined;
  /** What the values are, such as `'log level'`, for the message when parsing fails. */
  readonly typeName?: string | undefined;
  /** Whether letter case is ignored. */
  readonly ignoreCase?: boolean | undefined;
  /** Whether a prefix that only one name has will do. A whole name always wins. */
  readonly prefix?: boolean | undefined;
}

/**
 * One of `values`, by name. Text that fits none is `INVALID_SYNTAX`, and text that fits several is
 * `AMBIGUOUS_VALUE`.
 *
 * @example
 * const level = enumeration(['debug', 'info'], { ignoreCase: true, prefix: true });
 * parseMaybe('DE', level); // => 'debug'
 *
 * const result = parse('red', enumeration(['on'], { typeName: 'mode' }));
 * !result.ok && result.error.message; // => '"red" is not a valid mode. Use one of "on".'
 */
export function enumeration<const T>(
  values: readonly T[],
  { name = String, typeName, ignoreCase, prefix }: EnumOptions<T> = {},
): Codec<T> {
  checkMethod(values, 'filter', 'enumeration', 'an array');
  checkFunction(name, 'name', 'a function (to name the type, see typeName)');
  if (typeName !== undefined) checkString(typeName, 'typeName');
  const invalid = typeName ? `not a valid ${typeName}` : 'invalid';
  const ambiguous = typeName ? `an ambiguous ${typeName}` : 'ambiguous';
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const listed = (some: readonly T[]): string =>
    some.map((value) => describe(name(value))).join(', ');

  const reading = parser<T>((text) => {
    const tests = [
      (each: string) => each === text,
      (each: string) => fold(each) === fold(text),
      (each: string) => prefix === true && text !== '' && fold(each).startsWith(fold(text)),
    ];
    const fitting = tests
      .map((test) => values.filter((value) => test(name(value))))
      .find((some) => some.length > 0);
    if (!fitting)
      return { ok: false, error: `${describe(text)} is ${invalid}. Use one of ${listed(values)}.` };
    if (fitting.length === 1) return { ok: true, value: fitting[0]! };
    return {
      ok: false,
      error: new ByteStringError(
        'AMBIGUOUS_VALUE',
        `${describe(text)} is ${ambiguous}. It could be ${listed(fitting)}.`,
      ),
    };
  });

  return {
    ...reading,
    render(value) {
      if (values.includes(value)) return name(value);
      throw invalidArgument('render', `one of ${listed(values)}`, value);
    },
  };
}
