// What `sniff` makes of a sample: a reader's own detection, after the rules for what a reader is always told.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { detectTable, namesIn } from '../detect/detect.js';
import { runAll } from '../detect/late-rules.js';
import { checkIsText } from '../detect/other-input.js';
import { Findings, type Reason } from '../detect/reasons.js';
import { Sample } from '../detect/sample.js';
import { namesOf } from '../detect/style.js';
import { Table, usualWidth } from '../detect/table.js';
import { allShown, VALUE_RULES } from '../detect/values.js';
import type { Dialect } from '../dialect.js';
import { errorOf } from '../errors.js';
import { formatOf } from '../formats/choice.js';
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
import { describeLog, type FirstRows } from './log-sample.js';
import { findSeparator, findUnevenHeader } from './separators.js';
import { checkIsNoWebLog } from './web-logs.js';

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
}

/** With fewer lines than this, a longer sample is worth its cost. */
const MIN_SAMPLE_LINES = 3;

function hasEnoughLines(sample: Sample, dialect: Dialect): boolean {
  let lines = 0;
  for (const { isComment } of sample.records(LINES, optionsOf({ comment: '#', ...dialect })))
    if (!isComment && ++lines === MIN_SAMPLE_LINES) return true;
  return false;
}

/** Runs all of a reader's rules for delimited text at once. */
function detectAsReader(
  sample: Sample,
  dialect: Dialect,
  names: readonly string[],
): ReturnType<typeof detectTable> {
  const detected = detectTable(sample, dialect, names);
  runAll(detected.open, sample, detected.dataStart, detected.findings);
  return detected;
}

function detectDelimited(
  sample: Sample,
  findings: Findings,
  names: readonly string[],
  isForSummary: boolean,
): void {
  checkIsNoWebLog(sample, findings.dialect);
  findings.add(findSeparator(sample, findings.dialect, names));
  findings.add(findUnevenHeader(sample, findings.dialect));
  const { header, findings: withHeader } = detectAsReader(sample, findings.dialect, names);
  const isOpen =
    findings.dialect.header === undefined &&
    names.length === 0 &&
    !withHeader.reasons.some(({ doubtful }) => doubtful);
  const headerless =
    header && isOpen ? findHeaderless(header, findings.dialect, isForSummary) : undefined;
  findings.add(headerless);
  const { dialect, reasons } = headerless
    ? detectAsReader(
        sample,
        { ...findings.dialect, delimiter: withHeader.dialect.delimiter },
        names,
      ).findings
    : withHeader;
  findings.dialect = { delimiter: ',', header: true, ...dialect };
  findings.reasons.push(...reasons);
}

function describeTable(sample: Sample, dialect: Dialect): FirstRows {
  const { header = true, delimiter = ',', inferred } = dialect;
  const rows = new Table(sample, dialect, delimiter).first();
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
 * never happens with `isWhole` or `isFinal`.
 */
export function describe(
  head: ByteString,
  { isWhole, isFinal }: Record<'isWhole' | 'isFinal', boolean>,
  { dialect: given, query, detector }: Given,
): Detected | undefined {
  checkFileType(head);
  const findings = new Findings(
    Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  );
  findings.add(findEncoding(head, given.encoding, detector));
  const sample = new Sample(
    new Decoder(findings.dialect.encoding, true, transcoderOf).push(head, isWhole),
    isWhole ? 'whole' : 'full',
  );
  if (findings.dialect.encoding === undefined)
    checkIsText(B.takeWhile(sample.bytes, (byte) => byte !== 0x0a && byte !== 0x0d));
  if (!isWhole && !isFinal && !hasEnoughLines(sample, findings.dialect)) return undefined;

  const wanted = query ? wantedFor(query) : [];
  const names = namesIn(wanted);
  if (optionsOf(given).infer) {
    if (!given.format) findings.add(recognizeFormat(sample, findings.dialect, names));
    if (!findings.dialect.format) detectDelimited(sample, findings, names, query !== undefined);
    // The reader of a query settles these from the query's own columns.
    if (!query && !findings.dialect.format) detectValues(sample, findings);
  }
  const { dialect, reasons } = findings;
  const first = (dialect.format ? describeLog : describeTable)(sample, dialect);
  return {
    dialect,
    reasons,
    names: first.names,
    width: first.width,
    columns: columnSamples(first, optionsOf(dialect)),
  };
}
