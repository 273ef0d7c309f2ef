import { checkString } from '@bytestring/bytes-core/extend';
import type { Dialect } from '../../../dialect.js';
import { excerpt } from '../../../errors.js';
import type { LogPattern } from '../pattern.js';
import { patternFormat } from '../splitter.js';
import { apacheTokens } from './apache.js';
import { columnsOf, PATH_AND_QUERY } from './columns.js';
import { isNginxPattern, nginxEscaping, nginxTokens } from './nginx.js';
import { type Slot, stepsOf } from './steps.js';
import { badPattern, type Tokens, type Variable } from './variable.js';

const MAX_VARIABLES = 256;

/**
 * Separates the variables from the literal text before, between and after them. There is one more literal
 * than there are variables.
 */
function separateTokens(tokens: Tokens): { variables: Variable[]; literals: string[] } {
  const variables: Variable[] = [];
  const literals = [''];
  for (const token of tokens) {
    if (typeof token === 'string') {
      literals.push(literals.pop()! + token);
    } else if (
      literals.at(-1) === '' &&
      `${variables.at(-1)?.written ?? ''}${token.written}` === PATH_AND_QUERY
    ) {
      variables.splice(-1, 1, { written: PATH_AND_QUERY, name: 'request_uri', kind: 'unknown' });
    } else {
      variables.push(token);
      literals.push('');
    }
  }
  return { variables, literals };
}

export function compilePattern(pasted: string): LogPattern {
  const text = pasted.replace(/^[\r\n]+|[\r\n]+$/g, '');
  const isNginx = isNginxPattern(text);
  const { variables, literals } = separateTokens(isNginx ? nginxTokens(text) : apacheTokens(text));
  if (variables.length === 0)
    throw badPattern(
      `${excerpt(text)} has no variable such as $status and no directive such as %h.`,
    );
  if (variables.length > MAX_VARIABLES)
    throw badPattern(`it has more than ${MAX_VARIABLES} variables.`);
  if (literals.some((literal) => /[\r\n]/.test(literal)))
    throw badPattern('it has a line end, but a record of a log is one line.');

  let quotes = 0;
  const slots = variables.map((variable, i): Slot => {
    quotes += literals[i]!.split('"').length - 1;
    return {
      ...variable,
      before: literals[i]!,
      after: literals[i + 1]!,
      inQuotes: quotes % 2 === 1,
    };
  });
  const steps = stepsOf(slots, isNginx ? nginxEscaping(text) : 'default');
  return { prefix: literals[0]!, steps, ...columnsOf(variables) };
}

/**
 * Returns the dialect of a log that is described by nginx's `log_format` or Apache's `LogFormat`. `pattern`
 * may be the format string alone, or the whole directive. Columns are named after nginx's variables, and
 * the standard fields can also be read by their `accessLog` names. Any other name is a column too, and at the end
 * it takes the rest of the line, as in `$date $time $level $message`. Throws if the pattern is ambiguous about
 * where a field ends.
 *
 * @example
 * const dialect = logFormat('$remote_addr [$time_local] "$request" $status rt=$request_time');
 * const log = utf8('::1 [17/May/2026:10:05:03 +0000] "GET /a HTTP/1.1" 200 rt=0.004\n');
 * const columns = { path: text(), seconds: double('request_time') };
 * [...recordsSync(log, columns, dialect)]; // => [{ path: '/a', seconds: 0.004 }]
 */
export function logFormat(pattern: string): Dialect {
  return { format: patternFormat(compilePattern(checkString(pattern, 'logFormat'))) };
}
