import { invalidArgument } from '@bytestring/bytes-core/extend';
import { type Column, column, type Field, type FieldParser } from '../column.js';
import { PARSED } from './parsed-type.js';

const FUNCTION_WRAPPER_EXAMPLE =
  "{ '~standard': { validate: (text) => ({ value: fn(text) }) } } for a function";

/**
 * A column whose text is parsed by a codec or a Standard Schema. A field that the parser rejects makes a
 * bad row. The parser must be synchronous. If the schema has a default, an empty field gets that default.
 *
 * @example
 * const port = parsed((await import('@bytestring/text-convert/codec')).word16);
 * [...recordsSync(utf8('port\n8080'), { port })]; // => [{ port: 8080 }]
 */
export function parsed<T>(parser: FieldParser<T>, field?: Field): Column<T, T[]> {
  const standard = (parser as Partial<FieldParser<T>> | undefined)?.['~standard'];
  if (typeof standard?.validate !== 'function')
    throw invalidArgument(
      'parsed',
      `a codec or a Standard Schema${typeof parser === 'function' ? `, such as ${FUNCTION_WRAPPER_EXAMPLE}` : ''}`,
      parser,
    );
  return { ...column<T, T[]>('parsed', field), parser, type: PARSED };
}
