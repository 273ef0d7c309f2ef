// Columns that a codec or a Standard Schema reads.
import type { FieldParser, NamedColumn } from '../../columns.js';
import { GO_ON, printable, type RowProblem, rowProblem, shown } from '../../errors.js';
import { NESTED, NULL } from '../kernel/memory-map.js';
import type { Options } from '../options.js';
import { rejectKind } from './cell-kinds.js';
import type { Converter } from './column-type.js';
import { isMissingNumber, isMissingText } from './missing.js';
import { TextColumn } from './text.js';

/** Why a parser refuses a text. With `isAsync` it refuses every text, by answering with a promise. */
interface Objection {
  readonly objection: string;
  readonly cause?: unknown;
  readonly isAsync?: boolean;
}

const objectionTo = (cause: unknown): Objection => ({
  objection: cause instanceof Error ? cause.message : String(cause),
  cause,
});

/** Zod also answers with a promise when a transform throws. Its own `safeParse` shows the real error. */
function objectionBehind(parser: FieldParser<unknown>, text: string | undefined): Objection {
  try {
    (parser as { safeParse?: (input: unknown) => unknown }).safeParse?.(text);
  } catch (cause) {
    const thrown = objectionTo(cause);
    if (!/async/i.test(thrown.objection)) return thrown;
  }
  const objection =
    'the parser answered with a promise, so it is asynchronous or one of its steps threw';
  return { objection, isAsync: true };
}

/** The value that `parser` makes of `text`, or its objection. */
export function validate(
  parser: FieldParser<unknown>,
  text: string | undefined,
): { value: unknown; objection?: undefined } | Objection {
  let result;
  try {
    result = parser['~standard'].validate(text);
  } catch (cause) {
    return objectionTo(cause);
  }
  if ('then' in result) {
    result.then(undefined, () => undefined);
    return objectionBehind(parser, text);
  }
  return result.issues
    ? { objection: result.issues.map(({ message }) => message).join('; ') }
    : { value: result.value };
}

/**
 * A schema has a default if it makes a value of `undefined`. One that only turns its input into a string
 * makes the same of the text "undefined", and has none.
 */
function hasDefault(parser: FieldParser<unknown>): boolean {
  const [absent, spelled] = [undefined, 'undefined'].map((input) => validate(parser, input));
  if (absent!.objection !== undefined || absent!.value === undefined) return false;
  return spelled!.objection !== undefined || !isDeepEqual(absent!.value, spelled!.value);
}

function isDeepEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  const [left, right] = [a, b].map((each): unknown[] =>
    each instanceof Date ? [Number(each)] : Object.values(each),
  );
  return left!.length === right!.length && left!.every((value, i) => isDeepEqual(value, right![i]));
}

function refusal(text: string, { objection, cause, isAsync }: Objection): RowProblem {
  const problem = `${shown(text)} is refused: ${printable(objection).replace(/\.$/, '')}`;
  return isAsync
    ? {
        ...rowProblem(
          'INVALID_ARGUMENT',
          problem,
          undefined,
          'Give parsed() a synchronous parser.',
        ),
        fatal: true,
      }
    : { ...rowProblem('CONVERSION_FAILED', problem, 'onInvalid', GO_ON), cause };
}

export function parsing(
  { field, optional, parser }: NamedColumn,
  index: number,
  options: Options,
): Converter {
  const texts = new TextColumn(index, field);
  let takesMissing: boolean | undefined;
  return (block) =>
    texts.strings(block).map((text, row) => {
      const cell = block.cellOf(row, index);
      const isMissing = isMissingText(block, cell, options);
      if (block.isBad(row, field) || (optional && isMissing)) return undefined;
      const usesDefault = isMissing && (takesMissing ??= hasDefault(parser!));
      const kind = block.workspace.kinds[cell]!;
      if (block.layout.isKeyed && (kind === NESTED || (kind >= NULL && !usesDefault)))
        return rejectKind(block, row, index, field);

      const result = validate(parser!, usesDefault ? undefined : text);
      if (result.objection === undefined) return result.value;
      // The parser had its chance to read `NA` as a value.
      if (optional && !result.isAsync && isMissingNumber(block.bytesOf(cell), options))
        return undefined;
      return block.reject(row, text, refusal(text, result), field);
    });
}
