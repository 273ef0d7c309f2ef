import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { hiddenRowsMessage, quotesHideRows } from '../wrong-dialect.js';
import { Decoder } from '../../core/decoder.js';
import { transcoderOf } from '../../core/transcoder.js';
import { LINES } from '../../core/framing.js';
import { optionsOf } from '../../core/options.js';
import type { Dialect } from '../../dialect.js';
import { errorOf, plural, excerpt } from '../../errors.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { syntaxOf } from '../../formats/delimited/syntax.js';
import { checkSpaces, considerWhitespace } from './whitespace.js';
import { type ColumnSample, columnSamples } from './column-samples.js';
import { detectComment, HASH_AND_SPACE, candidateIn } from './comments.js';
import { chooseCandidate, DELIMITERS, type Candidate, countRegularRows } from './delimiter.js';
import { type EncodingDetector, encodingOf, checkIsText } from './encoding.js';
import { recognizeFormat } from './formats.js';
import { findHeader, headerWithoutRowNames } from './header.js';
import { isListOfNumbers } from './lists.js';
import { describeLog } from './log-sample.js';
import type { Explain, Reason } from './reasons.js';
import { namesOf, type Row, Sample, usualWidth } from './sample.js';
import { detectEscape, detectNumbers, hasPadding, hasTrailingDelimiters } from './style.js';
import { withWebLogHint } from './web-logs.js';

/** What was detected from the start of a file. */
export interface Detected {
  /** The options that were given, together with those that were detected. */
  readonly dialect: Dialect;
  /** The reason for each option that was detected. */
  readonly reasons: readonly Reason[];
  /**
   * The column names, if the file has a header or the format names them. For JSON Lines and logfmt, these
   * are the keys that occur in the sample.
   */
  readonly names: readonly string[] | undefined;
  /** How many fields a row has. */
  readonly width: number;
  /** A sample of each column. */
  readonly columns: readonly ColumnSample[];
}

/** What the caller specified. */
export interface Given {
  readonly dialect: Dialect;
  readonly query: CheckedQuery;
  readonly detector: EncodingDetector | undefined;
}

/** With fewer lines than this, a longer sample is worth its cost. */
const MIN_SAMPLE_LINES = 3;
/**
 * Text in any encoding starts with fewer NUL bytes than this. A log that was truncated while it was open
 * can start with many.
 */
const MIN_LEADING_NULS = 4;

/**
 * Reads Excel's way of naming the delimiter, a first line such as `sep=;`. Returns the delimiter and the
 * number of lines to skip.
 */
function declaredDelimiter(
  sample: Sample,
  dialect: Dialect,
): readonly [string, number] | undefined {
  const first = /^sep=([!#-~\t])(?:[\r\n]|$)/.exec(B.toStringLossy(B.take(sample.bytes, 6)));
  return first ? [first[1]!, Math.max(dialect.skipLines ?? 0, 1)] : undefined;
}

function hasEnoughLines(sample: Sample, dialect: Dialect): boolean {
  let lines = 0;
  for (const { isComment } of sample.records(LINES, optionsOf(dialect)))
    if (!isComment && ++lines === MIN_SAMPLE_LINES) return true;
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
  // Possible comments and padding are ignored, because they say nothing about the delimiter.
  const { comment = sample.rows({ ...dialect, comment: '#' }).length > 1 ? '#' : HASH_AND_SPACE } =
    dialect;
  const candidateFor = (delimiter: string): Candidate =>
    candidateIn(sample, { trim: true, ...dialect, comment, delimiter }, query);
  if (given) {
    checkSpaces(candidateFor(given), candidateFor('whitespace'), explain);
    return given;
  }
  const delimiters = DELIMITERS.filter((each) => each !== quote && each !== escape);
  const usual = chooseCandidate(delimiters.map(candidateFor), query);
  if (isListOfNumbers(usual, explain)) return '\t';
  const candidate = considerWhitespace(usual, candidateFor('whitespace'), query, explain);
  if (candidate === usual) {
    const share = `${countRegularRows(usual)} of ${plural(usual.rows.length, 'row')}`;
    explain(
      'delimiter',
      `${excerpt(usual.delimiter)} splits ${share} into the same number of fields.`,
    );
  }
  return candidate.delimiter;
}

const defined = (dialect: Dialect): Dialect =>
  Object.fromEntries(Object.entries(dialect).filter(([, value]) => value !== undefined));

/** Detects the options one after another. */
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

  setOptions(found: Dialect): void {
    this.dialect = { ...this.dialect, ...defined(found) };
  }

  read(sample: Sample): Detected {
    const { query, explain } = this;
    if (!this.dialect.format)
      this.setOptions(recognizeFormat(sample, this.dialect, query, explain) ?? {});
    if (this.dialect.format) {
      const { rows, names, width } = describeLog(sample, this.dialect);
      return this.result(rows, names, width);
    }
    if (this.dialect.delimiter !== undefined) return this.readTable(sample);
    return withWebLogHint(sample, () => this.readTable(sample));
  }

  private readTable(sample: Sample): Detected {
    const { query, explain } = this;
    const [declared, skipLines] = declaredDelimiter(sample, this.dialect) ?? [];
    if (declared)
      explain('skipLines', `The first line names ${excerpt(declared)} as the delimiter.`);
    this.setOptions({ delimiter: this.dialect.delimiter ?? declared, skipLines });
    this.setOptions({ escape: this.dialect.escape ?? detectEscape(sample, this.dialect, explain) });
    const delimiter = delimiterOf(sample, this.dialect, query, explain);
    const trimmed = (): Dialect & { delimiter: string } => ({
      trim: true,
      ...this.dialect,
      delimiter,
    });
    const { comment = detectComment(sample, trimmed(), query, explain) } = this.dialect;
    this.setOptions({ delimiter, comment });

    const candidate = candidateIn(sample, trimmed(), query);
    const { limitProblem, place } = candidate.rows.at(-1) ?? {};
    if (limitProblem) throw errorOf({ ...limitProblem, ...place! });
    const header = this.detectHeader(candidate);
    const data = candidate.rows.filter((row) => row.place.line > (header?.place.line ?? 0));
    if (header && this.dialect.ragged === undefined && hasTrailingDelimiters(data, header, explain))
      this.setOptions({ ragged: 'short' });
    if (this.dialect.trim === undefined && hasPadding(sample.rows(this.dialect), explain))
      this.setOptions({ trim: true });
    const widths = candidate.numeric.map(({ fields }) => fields.length);
    const width =
      header?.fields.length ?? (widths.length > 0 ? Math.min(...widths) : usualWidth(data));
    if (!query.infer) this.detectFieldOptions(data, width);
    return this.result(data, header && namesOf(header), width);
  }

  private detectHeader(candidate: Candidate): Row | undefined {
    const { dialect, query, explain } = this;
    if (dialect.header !== undefined && dialect.header !== true) return undefined;
    const short = headerWithoutRowNames(candidate);
    if (short) {
      const { line } = short.place;
      explain(
        'header',
        `Line ${line} is treated as a header. The rows have one more field, so their first field is treated as a row name.`,
        true,
      );
      this.setOptions({ header: ['', ...namesOf(short)], skipLines: line });
      return { ...short, fields: [B.empty, ...short.fields] };
    }
    const header = findHeader(candidate, query, dialect, explain);
    if (header?.isComment) {
      this.setOptions({ header: namesOf(header), skipLines: header.place.line });
      return header;
    }
    this.setOptions({
      header: dialect.header ?? (header !== undefined || candidate.rows.length === 0),
    });
    if (header && !header.isFirst) this.setOptions({ skipLines: header.place.line - 1 });
    if (header && header !== candidate.rows[0])
      explain('skipLines', `Skipped the title above line ${header.place.line}.`, true);
    return header;
  }

  /** Detects suspicious quotes and the number format. A summary with `infer` does that itself. */
  private detectFieldOptions(data: readonly Row[], width: number): void {
    const { dialect, explain } = this;
    const syntax = syntaxOf(dialect);
    const suspect = data.find(({ text }) => quotesHideRows(text, width, syntax));
    if (suspect && dialect.quote === undefined)
      explain('quote', hiddenRowsMessage(suspect.place), true);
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

/**
 * Detects the dialect from the first bytes of the input. Returns `undefined` if a longer sample is
 * needed, which never happens with `isWhole` or `isFinal`.
 */
export function detect(
  start: ByteString,
  { isWhole, isFinal }: Record<'isWhole' | 'isFinal', boolean>,
  { dialect, query, detector }: Given,
): Detected | undefined {
  const hasLeadingNuls =
    start.length >= MIN_LEADING_NULS &&
    B.every(B.take(start, MIN_LEADING_NULS), (byte) => byte === 0);
  const head = hasLeadingNuls ? B.dropWhile(start, (byte) => byte === 0) : start;
  checkIsText(head);
  const detection = new Detection(dialect, query);
  const encoding = encodingOf(head, dialect.encoding, { query, detector }, detection.explain);
  detection.setOptions({ encoding });
  const decoder = new Decoder(encoding, true, transcoderOf);
  const sample = new Sample(
    B.append(decoder.push(head), isWhole ? decoder.push(undefined) : B.empty),
    isWhole,
  );
  const showsEnough =
    isWhole || isFinal || hasEnoughLines(sample, { comment: '#', ...detection.dialect });
  return showsEnough ? detection.read(sample) : undefined;
}
