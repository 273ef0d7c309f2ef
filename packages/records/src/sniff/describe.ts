// What `sniff` makes of a sample: a reader's own detection, after the rules for what a reader is always told.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { detectTable, namesIn } from '../detect/detect.js';
import { runAll } from '../detect/late-rules.js';
import { checkIsText } from '../detect/other-input.js';
import { Findings, type Reason } from '../detect/reasons.js';
import { Sample, SAMPLE_ROWS, SAMPLE_SIZE } from '../detect/sample.js';
import { namesOf } from '../detect/style.js';
import { Table, usualWidth, widthOf } from '../detect/table.js';
import { allShown, VALUE_RULES } from '../detect/values.js';
import type { Dialect } from '../dialect.js';
import { errorOf } from '../errors.js';
import { formatOf } from '../formats/choice.js';
import { CR, LF } from '../scan/ascii.js';
import { FULL_BACKEND } from '../scan/backend.js';
import { Decoder } from '../scan/decoder.js';
import { LINES } from '../scan/framing.js';
import { optionsOf } from '../scan/options.js';
import { transcoderOf } from '../scan/transcoder.js';
import { wantedFor } from '../summary/aggregator.js';
import type { CheckedQuery } from '../summary/query.js';
import { type ColumnSample, columnSamples } from './column-samples.js';
import { checkFileType, type EncodingDetector, findEncoding } from './encoding.js';
import { recognizeFormat } from './formats.js';
import { findHeaderless } from './headerless.js';
import { startsArray, startsJson } from './json.js';
import { describeLog, type FirstRows } from './log-sample.js';
import { findSeparator, findUnevenHeader } from './separators.js';
import { checkIsNoUnknownLog } from './unknown-log.js';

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
  readonly query: CheckedQuery | undefined;
  readonly detector: EncodingDetector | undefined;
  /** Whether to leave out all that needs more than the lines which show the format. */
  readonly isLive: boolean;
}

/** With fewer lines than this, a longer sample is worth its cost. */
const MIN_SAMPLE_LINES = 3;

function hasEnoughLines(sample: Sample, dialect: Dialect): boolean {
  let lines = 0;
  for (const { isComment } of sample.records(LINES, optionsOf({ comment: '#', ...dialect })))
    if (!isComment && ++lines === MIN_SAMPLE_LINES) return true;
  return false;
}

/** Runs a reader's rules for delimited text at once. The reader of a live source runs the late ones itself. */
function detectAsReader(
  sample: Sample,
  dialect: Dialect,
  names: readonly string[],
  isLive: boolean,
): ReturnType<typeof detectTable> {
  const detected = detectTable(sample, dialect, names);
  if (!isLive) runAll(detected.open, sample, detected.dataStart, detected.findings);
  return detected;
}

function detectDelimited(
  sample: Sample,
  findings: Findings,
  names: readonly string[],
  { query, isLive }: Given,
): void {
  checkIsNoUnknownLog(sample, findings.dialect, names);
  findings.add(findSeparator(sample, findings.dialect, names));
  findings.add(findUnevenHeader(sample, findings.dialect));
  const { header, findings: withHeader } = detectAsReader(sample, findings.dialect, names, isLive);
  const isOpen =
    findings.dialect.header === undefined &&
    names.length === 0 &&
    !withHeader.reasons.some(({ doubtful }) => doubtful);
  const headerless =
    header && isOpen ? findHeaderless(header, findings.dialect, query !== undefined) : undefined;
  findings.add(headerless);
  const { dialect, reasons } = headerless
    ? detectAsReader(
        sample,
        { ...findings.dialect, delimiter: withHeader.dialect.delimiter },
        names,
        isLive,
      ).findings
    : withHeader;
  // The values of a single column may yet show that they have commas in them.
  const isUndecided =
    isLive && findings.dialect.delimiter === undefined && widthOf(header?.row) < 2;
  findings.dialect = {
    delimiter: ',',
    header: true,
    ...dialect,
    ...(isUndecided && { delimiter: undefined }),
  };
  findings.reasons.push(...reasons);
}

function describeTable(sample: Sample, dialect: Dialect, count: number): FirstRows {
  const { header = true, delimiter = ',', inferred } = dialect;
  const rows = new Table(sample, dialect, delimiter).first(count);
  const { limitProblem, place } = rows.at(-1)?.record ?? {};
  if (limitProblem) throw errorOf({ ...limitProblem, ...place! });
  const first = header === true ? rows.shift() : undefined;
  const names =
    typeof header === 'object' ? header : first && namesOf(first).slice(0, inferred?.widths?.[0]);
  return { rows: rows.map(namesOf), names, width: names?.length ?? usualWidth(rows) };
}

/** Adds the decimal comma and the order of dates, if the whole sample agrees on them. */
function detectValues(sample: Sample, findings: Findings): void {
  const { dialect } = findings;
  const probe = { backend: FULL_BACKEND, format: formatOf(dialect), dialect, sample };
  for (const rule of VALUE_RULES) {
    const [shown = '.', other] = dialect[rule.option] === undefined ? allShown(rule, probe) : [];
    if (shown !== '.' && !other)
      findings.add({
        options: { [rule.option]: shown },
        message: `The values show that ${rule.option} is "${shown}".`,
      });
  }
}

/**
 * Detects the dialect from the first bytes of the input. Returns `undefined` if a longer sample is needed, which
 * never happens if it is the whole input or `isFinal`.
 */
export function describe(
  head: ByteString,
  { state, isFinal }: Pick<Sample, 'state'> & { readonly isFinal: boolean },
  given: Given,
): Detected | undefined {
  const { query, detector, isLive } = given;
  checkFileType(head);
  const findings = new Findings(
    Object.fromEntries(Object.entries(given.dialect).filter(([, value]) => value !== undefined)),
  );
  findings.add(findEncoding(head, findings.dialect.encoding, detector));
  const decoder = new Decoder(findings.dialect.encoding, true, transcoderOf);
  const text = decoder.push(head, state === 'whole');
  // Each rule would scan all of a line that is cut short anyway. Only JSON shows more further on.
  const isCutLine =
    state === 'full' && !B.includes(text, LF) && !B.includes(text, CR) && !startsJson(text);
  const sample = new Sample(isCutLine ? text.slice(0, SAMPLE_SIZE) : text, state);
  if (findings.dialect.encoding === undefined)
    checkIsText(B.takeWhile(sample.bytes, (byte) => byte !== LF && byte !== CR));
  const mayGrow = state === 'full' && !isFinal;
  if (mayGrow && !startsArray(sample) && !hasEnoughLines(sample, findings.dialect))
    return undefined;

  const names = namesIn(query ? wantedFor(query) : []);
  const { infer } = optionsOf(given.dialect);
  if (infer && !findings.dialect.format)
    findings.add(recognizeFormat(sample, findings.dialect, names));
  const { format } = findings.dialect;
  if (infer && !format) detectDelimited(sample, findings, names, given);
  // A reader settles these from its own columns.
  if (infer && !format && !query && !isLive) detectValues(sample, findings);

  const { dialect, reasons } = findings;
  const first = (format ? describeLog : describeTable)(sample, dialect, isLive ? 1 : SAMPLE_ROWS);
  if (mayGrow && startsArray(sample) && first.rows.length === 0) return undefined;
  return {
    dialect,
    reasons,
    names: first.names,
    width: first.width,
    columns: columnSamples(first, optionsOf(dialect)),
  };
}
