// The problems of a value that is not plain text.
import type { ByteString } from '@bytestring/bytes-core';
import { listNames } from '../../scan/layout.js';
import { excerpt, type RowProblem, rowProblem } from '../../errors.js';

const OPTIONAL_ADVICE = 'To allow that, use optional().';

export function loneSurrogate(value: ByteString): RowProblem {
  const problem = `the string ${excerpt(value)} has a lone surrogate, which UTF-8 cannot hold`;
  return rowProblem('INVALID_ENCODING', problem, undefined, '');
}

export function nestedValue(value: ByteString): RowProblem {
  const problem = `${excerpt(value)} is an object or an array`;
  return rowProblem(
    'INVALID_SYNTAX',
    problem,
    undefined,
    'Name a key inside it, or read it with json().',
  );
}

export function nullValue(): RowProblem {
  return rowProblem('INVALID_SYNTAX', 'the value is null', undefined, OPTIONAL_ADVICE);
}

/** `names` are the fields that the record has. */
export function absentField(names: readonly string[]): RowProblem {
  const others = names.length > 0 ? `: it has ${listNames(names)}` : '';
  return rowProblem(
    'INVALID_SYNTAX',
    `the record has no such field${others}`,
    undefined,
    OPTIONAL_ADVICE,
  );
}
