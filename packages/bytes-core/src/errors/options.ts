import { invalidArgument } from './arguments.js';
import { ByteStringError } from './byte-string-error.js';
import { describe } from './describe.js';

/** The names of the options in `O`, as keys. A list that lacks a name, or has another, does not compile. */
export type OptionNames<O> = Readonly<Record<keyof O, true>>;

/** Returns the number of insertions, deletions and replacements that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]!++;
    for (let j = 0; j < b.length; j++) {
      const above = row[j + 1]!;
      row[j + 1] = Math.min(above + 1, row[j]! + 1, diagonal + Number(a[i] !== b[j]));
      diagonal = above;
    }
  }
  return row[b.length]!;
}

/** A name that contains the other, as `timeZone` does `zone`, is as near as one typing mistake. */
function distance(given: string, name: string): number {
  const a = given.toLowerCase();
  const b = name.toLowerCase();
  return Math.min(editDistance(a, b), a.includes(b) || b.includes(a) ? 1.5 : Infinity);
}

function unknownOption(given: string, names: string[], caller: string): ByteStringError {
  const [nearest, ...others] = names.sort((a, b) => distance(given, a) - distance(given, b));
  const rest = others.length > 0 ? ` The other options are ${others.join(', ')}.` : '';
  return new ByteStringError(
    'INVALID_ARGUMENT',
    `${caller}: there is no option ${describe(given)}. Did you mean "${nearest}"?${rest}`,
  );
}

/**
 * Returns `options` if it is `undefined`, or an object that has no key but those in `names`. Otherwise it
 * throws an error that suggests the nearest name.
 */
export function checkOptions<O extends object | undefined>(
  options: O,
  names: Readonly<Record<string, true>>,
  caller: string,
): O {
  // A function that is passed to `map` receives an index here.
  if (options === undefined || typeof options === 'number') return options;
  if (Object(options) !== options) throw invalidArgument(caller, 'an object of options', options);
  for (const key in options)
    if (names[key] !== true && Object.hasOwn(options, key))
      throw unknownOption(key, Object.keys(names), caller);
  return options;
}
