// Columns that a codec or a Standard Schema reads.
import { isDate, isError } from '../built-ins.js';
import type { FieldParser, NamedColumn } from '../column.js';
import { ON_INVALID_ADVICE, printable, type RowProblem, rowProblem, excerpt } from '../errors.js';
import { NESTED, NULL } from '../scan/kernel/memory-map.js';
import type { Options } from '../scan/options.js';
import { rejectKind } from './cell-kinds.js';
import type { ColumnType, Converter } from './column-type.js';
import { isMissingNumber, isMissingText } from './missing.js';
import { TextColumn } from './text.js';

/** Why a parser rejected a text. `isAsync` means that it returned a promise, so no text can be accepted. */
interface Rejection {
  readonly reason: string;
  readonly cause?: unknown;
  readonly isAsync?: boolean;
}

const rejectionFrom = (cause: unknown): Rejection => ({
  reason: isError(cause) ? cause.message : String(cause),
  cause,
});

/**
 * Explains why a parser returned a promise. Zod also returns one when a transform throws, and its own
 * `safeParse` then shows the real error.
 */
function explainPromise(parser: FieldParser<unknown>, text: string | undefined): Rejection {
  try {
    (parser as { safeParse?: (input: unknown) => unknown }).safeParse?.(text);
  } catch (cause) {
    const thrown = rejectionFrom(cause);
    if (!/async/i.test(thrown.reason)) return thrown;
  }
  const reason = 'the parser returned a promise, so it is asynchronous or one of its steps threw';
  return { reason, isAsync: true };
}

/** Returns the value that `parser` produces from `text`, or the reason why it rejects the text. */
export function validate(
  parser: FieldParser<unknown>,
  text: string | undefined,
): { value: unknown; reason?: undefined } | Rejection {
  let result;
  try {
    result = parser['~standard'].validate(text);
  } catch (cause) {
    return rejectionFrom(cause);
  }
  if ('then' in result) {
    result.then(undefined, () => undefined);
    return explainPromise(parser, text);
  }
  return result.issues
    ? { reason: result.issues.map(({ message }) => message).join('; ') }
    : { value: result.value };
}

/**
 * A schema has a default if it produces a value from `undefined`. A schema that only coerces its input to a
 * string produces the same value from the text "undefined", and does not count as having a default.
 */
function hasDefault(parser: FieldParser<unknown>): boolean {
  const [absent, spelled] = [undefined, 'undefined'].map((input) => validate(parser, input));
  if (absent!.reason !== undefined || absent!.value === undefined) return false;
  return spelled!.reason !== undefined || !isDeepEqual(absent!.value, spelled!.value);
}

function isDeepEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  const [left, right] = [a, b].map((each): unknown[] =>
    isDate(each) ? [Number(each)] : Object.values(each),
  );
  return left!.length === right!.length && left!.every((value, i) => isDeepEqual(value, right![i]));
}

function problemOf(text: string, { reason, cause, isAsync }: Rejection): RowProblem {
  const problem = `${excerpt(text)} was rejected by the parser: ${printable(reason).replace(/\.$/, '')}`;
  return isAsync
    ? {
        ...rowProblem(
          'INVALID_ARGUMENT',
          problem,
          undefined,
          'Pass a synchronous parser to parsed().',
        ),
        fatal: true,
      }
    : { ...rowProblem('CONVERSION_FAILED', problem, 'onInvalid', ON_INVALID_ADVICE), cause };
}

function parsedConverter(
  { field, optional, parser }: NamedColumn,
  index: number,
  options: Options,
): Converter {
  const texts = new TextColumn(index, field);
  let parserHasDefault: boolean | undefined;
  return (block) =>
    texts.strings(block).map((text, row) => {
      const cell = block.cellOf(row, index);
      const isMissing = isMissingText(block, cell, options);
      if (block.isBad(row, field) || (optional && isMissing)) return undefined;
      const usesDefault = isMissing && (parserHasDefault ??= hasDefault(parser!));
      const kind = block.workspace.kinds[cell]!;
      if (block.layout.isKeyed && (kind === NESTED || (kind >= NULL && !usesDefault)))
        return rejectKind(block, row, index, field);

      const result = validate(parser!, usesDefault ? undefined : text);
      if (result.reason === undefined) return result.value;
      // A marker such as `NA` counts as missing only after the parser has rejected it, since it may be a
      // valid value.
      if (optional && !result.isAsync && isMissingNumber(block.bytesOf(cell), options))
        return undefined;
      return block.reject(row, text, problemOf(text, result), field);
    });
}

/** The `type` of a `'parsed'` column. */
export const PARSED: Pick<ColumnType, 'converter'> = { converter: parsedConverter };
