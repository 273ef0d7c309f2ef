import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { swallowedRows, swallowsRows } from '../misreads.js';
import { Decoder } from '../../core/decoder.js';
import { LINES } from '../../core/framing.js';
import { optionsOf } from '../../core/options.js';
import type { Dialect } from '../../dialect.js';
import { errorOf, plural, shown } from '../../errors.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { syntaxOf } from '../../formats/delimited/syntax.js';
import { checkSpaces, weighBlanks } from './blanks.js';
import { type ColumnSample, columnSamples } from './column-samples.js';
import { detectComment, PROSE, readingIn } from './comments.js';
import { chooseReading, DELIMITERS, type Reading, regularRows } from './delimiter.js';
import { type EncodingDetector, encodingOf, refuseBinary } from './encoding.js';
import { recognizeFormat } from './formats.js';
import { findHeader, headerWithoutRowNames } from './header.js';
import { isListOfNumbers } from './lists.js';
import { describeLog } from './log-sample.js';
import type { Explain, Reason } from './reasons.js';
import { namesOf, type Row, Sample, usualWidth } from './sample.js';
import { detectEscape, detectNumbers, hasPadding, hasTrailingDelimiters } from './style.js';
import { suspectingWebLog } from './web-logs.js';

/** What the start of a file shows. */
export interface Detected {
  /** The options that were given, and those that were found. */
  readonly dialect: Dialect;
  /** Why, for each option that was found. */
  readonly reasons: readonly Reason[];
  /** The columns' names, if the file has a header or the format names them. For JSON Lines and logfmt, those of the sample. */
  readonly names: readonly string[] | undefined;
  /** How many fields a row has. */
  readonly width: number;
  /** A sample of each column. */
  readonly columns: readonly ColumnSample[];
}

/** What is known beforehand. */
export interface Given {
  readonly dialect: Dialect;
  readonly query: CheckedQuery;
  readonly detector: EncodingDetector | undefined;
}

/** With fewer lines than this, a longer sample is worth its cost. */
const ENOUGH_LINES = 3;
/** No encoding starts a text with so many NUL bytes. Truncating a log that is open does. */
const HOLE = 4;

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
  for (const { isComment } of sample.records(LINES, optionsOf(dialect)))
    if (!isComment && ++lines === ENOUGH_LINES) return true;
  return false;
}

function delimiterOf(
  sample: Sample,
  dialect: Dialect,
  query: CheckedQuery,
  explain: Explain,
): string {
  const { delimiter: given, quote, escape } = dialect;
  if (given !== undefined && given !== ' ') return given;
  // What may be comments or padding says nothing of the delimiter.
  const { comment = sample.rows({ ...dialect, comment: '#' }).length > 1 ? '#' : PROSE } = dialect;
  const under = (delimiter: string): Reading =>
    readingIn(sample, { trim: true, ...dialect, comment, delimiter }, query);
  if (given) {
    checkSpaces(under(given), under('whitespace'), explain);
    return given;
  }
  const candidates = DELIMITERS.filter((each) => each !== quote && each !== escape);
  const usual = chooseReading(candidates.map(under), query);
  if (isListOfNumbers(usual, explain)) return '\t';
  const reading = weighBlanks(usual, under('whitespace'), query, explain);
  if (reading === usual) {
    const share = `${regularRows(usual)} of ${plural(usual.rows.length, 'row')}`;
    explain('delimiter', `${shown(usual.delimiter)} splits ${share} alike.`);
  }
  return reading.delimiter;
}

const defined = (dialect: Dialect): Dialect =>
  Object.fromEntries(Object.entries(dialect).filter(([, value]) => value !== undefined));

/** Settles one option after another. */
class Detection {
  dialect: Dialect;
  private readonly reasons: Reason[] = [];

  constructor(
    given: Dialect,
    private readonly query: CheckedQuery,
  ) {
    this.dialect = defined(given);
  }

  readonly explain: Explain = (option, message, doubtful = false) =>
    void this.reasons.push({ option, message, doubtful });

  settle(found: Dialect): void {
    this.dialect = { ...this.dialect, ...defined(found) };
  }

  read(sample: Sample): Detected {
    const { query, explain } = this;
    if (!this.dialect.format)
      this.settle(recognizeFormat(sample, this.dialect, query, explain) ?? {});
    if (this.dialect.format) {
      const { rows, names, width } = describeLog(sample, this.dialect);
      return this.result(rows, names, width);
    }
    if (this.dialect.delimiter !== undefined) return this.readTable(sample);
    return suspectingWebLog(sample, () => this.readTable(sample));
  }

  private readTable(sample: Sample): Detected {
    const { query, explain } = this;
    const [declared, skipLines] = declaredDelimiter(sample, this.dialect) ?? [];
    if (declared) explain('skipLines', `The first line names ${shown(declared)} as the delimiter.`);
    this.settle({ delimiter: this.dialect.delimiter ?? declared, skipLines });
    this.settle({ escape: this.dialect.escape ?? detectEscape(sample, this.dialect, explain) });
    const delimiter = delimiterOf(sample, this.dialect, query, explain);
    const trimmed = (): Dialect & { delimiter: string } => ({
      trim: true,
      ...this.dialect,
      delimiter,
    });
    const { comment = detectComment(sample, trimmed(), query, explain) } = this.dialect;
    this.settle({ delimiter, comment });

    const reading = readingIn(sample, trimmed(), query);
    const { excess, place } = reading.rows.at(-1) ?? {};
    if (excess) throw errorOf({ ...excess, ...place! });
    const header = this.settleHeader(reading);
    const data = reading.rows.filter((row) => row.place.line > (header?.place.line ?? 0));
    if (header && this.dialect.ragged === undefined && hasTrailingDelimiters(data, header, explain))
      this.settle({ ragged: 'short' });
    if (this.dialect.trim === undefined && hasPadding(sample.rows(this.dialect), explain))
      this.settle({ trim: true });
    const widths = reading.numeric.map(({ fields }) => fields.length);
    const width =
      header?.fields.length ?? (widths.length > 0 ? Math.min(...widths) : usualWidth(data));
    if (!query.infer) this.settleFields(data, width);
    return this.result(data, header && namesOf(header), width);
  }

  private settleHeader(reading: Reading): Row | undefined {
    const { dialect, query, explain } = this;
    if (dialect.header !== undefined && dialect.header !== true) return undefined;
    const short = headerWithoutRowNames(reading);
    if (short) {
      const { line } = short.place;
      explain(
        'header',
        `Line ${line} is taken for a header. The rows have one field more, so their first is taken for a row name.`,
        true,
      );
      this.settle({ header: ['', ...namesOf(short)], skipLines: line });
      return { ...short, fields: [B.empty, ...short.fields] };
    }
    const header = findHeader(reading, query, dialect, explain);
    if (header?.isComment) {
      this.settle({ header: namesOf(header), skipLines: header.place.line });
      return header;
    }
    this.settle({ header: dialect.header ?? (header !== undefined || reading.rows.length === 0) });
    if (header && !header.isFirst) this.settle({ skipLines: header.place.line - 1 });
    if (header && header !== reading.rows[0])
      explain('skipLines', `Skipped the title above line ${header.place.line}.`, true);
    return header;
  }

  /** What a summary that infers would see for itself. */
  private settleFields(data: readonly Row[], width: number): void {
    const { dialect, explain } = this;
    const syntax = syntaxOf(dialect);
    const swallowing = data.find(({ text }) => swallowsRows(text, width, syntax));
    if (swallowing && dialect.quote === undefined)
      explain('quote', swallowedRows(swallowing.place), true);
    this.dialect = { ...defined(detectNumbers(data, dialect, explain)), ...dialect };
  }

  private result(
    data: readonly Pick<Row, 'fields'>[],
    names: Detected['names'],
    width: number,
  ): Detected {
    const { dialect, reasons } = this;
    const columns = columnSamples(data, names, width, optionsOf(dialect));
    return { dialect, reasons, names, width, columns };
  }
}

/** `undefined` if `start` shows too little, and `isFinal` does not say that there will be no more. */
export function detect(
  start: ByteString,
  { isWhole, isFinal }: Record<'isWhole' | 'isFinal', boolean>,
  { dialect, query, detector }: Given,
): Detected | undefined {
  const hasHole = start.length >= HOLE && B.every(B.take(start, HOLE), (byte) => byte === 0);
  const head = hasHole ? B.dropWhile(start, (byte) => byte === 0) : start;
  refuseBinary(head);
  const detection = new Detection(dialect, query);
  const encoding = encodingOf(head, dialect.encoding, { query, detector }, detection.explain);
  detection.settle({ encoding });
  const decoder = new Decoder(encoding, true);
  const sample = new Sample(
    B.append(decoder.push(head), isWhole ? decoder.push(undefined) : B.empty),
    isWhole,
  );
  const showsEnough =
    isWhole || isFinal || hasEnoughLines(sample, { comment: '#', ...detection.dialect });
  return showsEnough ? detection.read(sample) : undefined;
}
