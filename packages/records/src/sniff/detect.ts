import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { Decoder } from '../blocks/decoder.js';
import type { Dialect } from '../dialect.js';
import { plural, shown } from '../errors.js';
import type { CheckedQuery } from '../summary/query.js';
import { chooseReading, DELIMITERS, type Reading, readingOf, regularRows } from './delimiter.js';
import { findHeader } from './header.js';
import type { Explain, Reason } from './reasons.js';
import { namesOf, Sample, usualWidth } from './sample.js';
import { detectEncoding, detectNumbers, hasComments, hasPadding } from './style.js';

/** What the start of a file shows. */
export interface Detected {
  /** The options that were given, and those that were found. */
  readonly dialect: Dialect;
  /** Why, for each option that was found. */
  readonly reasons: readonly Reason[];
  /** The columns' names, if the file has a header. */
  readonly names: readonly string[] | undefined;
  /** How many fields a row has. */
  readonly width: number;
}

/** With fewer lines than this, a longer sample is worth its cost. */
const ENOUGH_LINES = 3;

/** Excel's own way to name the delimiter: a first line such as `sep=;`. */
function declaredDelimiter(
  sample: Sample,
  dialect: Dialect,
): readonly [string, number] | undefined {
  const first = /^sep=([!#-~\t])(?:[\r\n]|$)/.exec(String(B.take(sample.bytes, 6)));
  return first ? [first[1]!, Math.max(dialect.skipLines ?? 0, 1)] : undefined;
}

function hasEnoughLines(sample: Sample, dialect: Dialect): boolean {
  let lines = 0;
  for (const { isComment } of sample.records({ ...dialect, quote: false, delimiter: '\0' }))
    if (!isComment && ++lines === ENOUGH_LINES) return true;
  return false;
}

function readSample(
  sample: Sample,
  dialect: Dialect,
  query: CheckedQuery,
  explain: Explain,
): Reading {
  const { delimiter: given, quote, escape } = dialect;
  const candidates =
    given === undefined ? DELIMITERS.filter((each) => each !== quote && each !== escape) : [given];
  // What may be comments or padding says nothing of the delimiter.
  const { comment = sample.rows({ ...dialect, comment: '#' }).length > 1 ? '#' : undefined } =
    dialect;
  const rowsUnder = (delimiter: string): Reading =>
    readingOf(delimiter, sample.rows({ trim: true, ...dialect, comment, delimiter }), query);
  const reading = chooseReading(candidates.map(rowsUnder), query);
  if (given === undefined) {
    const share = `${regularRows(reading)} of ${plural(reading.rows.length, 'row')}`;
    explain('delimiter', `${shown(reading.delimiter)} splits ${share} alike.`);
  }
  return reading;
}

const defined = (dialect: Dialect): Dialect =>
  Object.fromEntries(Object.entries(dialect).filter(([, value]) => value !== undefined));

/** `undefined` if `head` shows too little, and `isFinal` does not say that there will be no more. */
export function detect(
  head: ByteString,
  { isWhole, isFinal }: Record<'isWhole' | 'isFinal', boolean>,
  given: Dialect,
  query: CheckedQuery,
): Detected | undefined {
  const reasons: Reason[] = [];
  const explain: Explain = (option, message, doubtful = false) =>
    void reasons.push({ option, message, doubtful });
  let dialect = defined(given);
  const settle = (found: Dialect): void => void (dialect = { ...dialect, ...defined(found) });

  settle({ encoding: detectEncoding(head, given.encoding, query.infer, explain) });
  const decoder = new Decoder(dialect.encoding, true);
  const sample = new Sample(
    B.append(decoder.push(head), isWhole ? decoder.push(undefined) : B.empty),
    isWhole,
  );
  if (!isWhole && !isFinal && !hasEnoughLines(sample, { comment: '#', ...dialect }))
    return undefined;
  if (given.format)
    return { dialect, reasons, names: undefined, width: usualWidth(sample.rows(dialect)) };

  const [declared, skipLines] = declaredDelimiter(sample, dialect) ?? [];
  if (declared) explain('skipLines', `The first line names ${shown(declared)} as the delimiter.`);
  settle({ delimiter: given.delimiter ?? declared, skipLines });
  const { delimiter } = readSample(sample, dialect, query, explain);
  settle({ delimiter });
  if (given.comment === undefined && hasComments(sample, { trim: true, ...dialect }, explain))
    settle({ comment: '#' });

  const reading = readingOf(delimiter, sample.rows({ trim: true, ...dialect }), query);
  const { header: stated, trim } = dialect;
  const header =
    stated === undefined || stated === true
      ? findHeader(reading, query, stated === true, explain)
      : undefined;
  settle({ header: stated ?? (header !== undefined || reading.rows.length === 0) });
  if (header && !header.isFirst) settle({ skipLines: header.place.line - 1 });
  if (header && header !== reading.rows[0])
    explain('skipLines', `Skipped the title above line ${header.place.line}.`, true);

  const data = reading.rows.slice(header ? reading.rows.indexOf(header) + 1 : 0);
  if (trim === undefined && hasPadding(sample.rows(dialect), explain)) settle({ trim: true });
  if (!query.infer) dialect = { ...defined(detectNumbers(data, dialect, explain)), ...dialect };

  const widths = reading.numeric.map(({ fields }) => fields.length);
  const width =
    header?.fields.length ?? (widths.length > 0 ? Math.min(...widths) : usualWidth(data));
  return { dialect, reasons, names: header && namesOf(header), width };
}
