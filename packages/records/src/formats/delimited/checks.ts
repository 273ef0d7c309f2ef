// Checks for problems with a whole record: its quotes and its number of fields.
import type { ByteString } from '@bytestring/bytes-core';
import { HASH } from '../../scan/ascii.js';
import { isLineEnd } from '../../scan/bytes.js';
import type { Layout } from '../../scan/layout.js';
import type { Options } from '../../scan/options.js';
import type { RawRecord, Span } from '../../scan/raw-record.js';
import {
  type DeferredProblem,
  plural,
  type RowProblem,
  rowProblem,
  excerpt,
} from '../../errors.js';
import type { FieldScan } from './state-machine.js';

export function checkQuotes({
  scan,
  text,
  line,
}: RawRecord<FieldScan>): RowProblem | DeferredProblem | undefined {
  const lastLine = line + scan.lineEnds;
  if (scan.state === 'quoted') {
    const advice = 'If quotes are plain text in this file, set quote to false.';
    return {
      ...rowProblem('UNEXPECTED_END', 'a quote opens here and is never closed', 'quote', advice),
      line: line + scan.lineEndsBeforeField,
      lastLine: lastLine - Number(isLineEnd(text.at(-1))),
    };
  }
  if (scan.textAfterQuote < 0) return undefined;
  const textAfterQuote = (): RowProblem => {
    const problem = `found ${excerpt(text.slice(scan.textAfterQuote))} after a closing quote`;
    const advice = 'Double a quote that is part of the text, or set escape, or set quote to false.';
    return { ...rowProblem('INVALID_SYNTAX', problem, 'quote', advice), lastLine };
  };
  return lastLine === line ? textAfterQuote : textAfterQuote();
}

export function tooFewFields(count: number, needed: number, record: ByteString): RowProblem {
  const problem = `found ${plural(count, 'field')}, but ${needed} are needed, in ${excerpt(record)}`;
  const advice = 'Check the delimiter, or set ragged and make the column optional.';
  return rowProblem('INVALID_SYNTAX', problem, 'delimiter', advice);
}

export function checkWidth(
  fields: readonly Span[],
  record: ByteString,
  { names, width, needed }: Pick<Layout, 'names' | 'width' | 'needed'>,
  { ragged }: Pick<Options, 'ragged'>,
): RowProblem | DeferredProblem | undefined {
  const count = fields.length;
  const fits =
    count === width ||
    ragged === true ||
    (ragged === 'short' && fields.slice(width).every(({ start, end }) => start === end));
  if (fits) return count < needed ? () => tooFewFields(count, needed, record) : undefined;
  return () => wrongWidth(count, width, names !== undefined, record);
}

function wrongWidth(
  count: number,
  width: number,
  hasHeader: boolean,
  record: ByteString,
): RowProblem {
  const model = hasHeader ? 'the header' : 'the first row';
  const problem = `found ${plural(count, 'field')}, but ${model} has ${width}, in ${excerpt(record)}`;
  if (record.at(0) === HASH)
    return rowProblem(
      'INVALID_SYNTAX',
      problem,
      'comment',
      'To skip all lines that start with #, set comment to "#".',
    );
  const advice =
    count > width
      ? 'Put a field that holds the delimiter in quotes, or set ragged to true.'
      : 'If rows may have fewer fields, set ragged.';
  return rowProblem('INVALID_SYNTAX', problem, 'ragged', advice);
}
