// Joins the parts, and settles what only the whole file can: its decimal mark and its keys' encoding.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { ByteMap } from '@bytestring/bytes-core/collections';
import { BadData } from '../faults.js';
import { plural, quoted } from '../wording.js';
import { cellText } from './cells.js';
import type { Decimal } from './options.js';
import { type Findings, mixedMarks, noFindings, type Part, type Place } from './part.js';
import { Summary } from './summary.js';

export interface Row {
  readonly key: string;
  readonly count: number;
  readonly min: number;
  readonly mean: number;
  readonly max: number;
  readonly sum: number;
}

type Notice = (message: string) => void;

const failure = ({ line, text }: Place): BadData => new BadData(`Line ${line}: ${text}`);

/** Each part with the number of lines before it. */
function* placed(parts: readonly Part[]): Generator<readonly [Part, number]> {
  let before = 0;
  for (const part of parts) {
    yield [part, before];
    before += part.lines;
  }
}

/** Throws the first failure in the file's order. */
function mergeFindings(parts: readonly Part[]): Findings {
  const all = noFindings();
  for (const [part, before] of placed(parts)) {
    const shifted = <T extends Place>(place: T | undefined): T | undefined =>
      place && { ...place, line: place.line + before };
    const evidence = shifted(part.evidence);
    all.evidence ??= evidence;
    if (evidence && evidence.decimal !== all.evidence?.decimal)
      throw failure({ ...evidence, text: mixedMarks(evidence.text, evidence.decimal) });
    if (part.failure) throw failure(shifted(part.failure)!);
    for (const mark of ['point', 'comma'] as const)
      all.ambiguous[mark] ??= shifted(part.ambiguous[mark]);
    for (const kind of ['empty', 'invalid', 'commented'] as const) {
      all[kind].count += part[kind].count;
      all[kind].first ??= shifted(part[kind].first);
    }
  }
  return all;
}

function decimalOf({ evidence, ambiguous: { point, comma } }: Findings, notice: Notice): Decimal {
  if (evidence?.decimal === 'comma')
    notice(`The decimal mark is a comma, as ${evidence.text} on line ${evidence.line} shows.`);
  if (evidence) return evidence.decimal;
  if (comma)
    throw failure({
      ...comma,
      text: `${comma.text} is ambiguous. Use --decimal comma if the comma starts a fraction, or --decimal point if it groups thousands.`,
    });
  if (point)
    notice(
      `${point.text} on line ${point.line} is read as a fraction. If the point groups thousands, use --decimal comma.`,
    );
  return 'point';
}

interface Group {
  readonly line: number;
  readonly summary: Summary;
}

function checkKeyEncoding(groups: ByteMap<Group>, notice: Notice): void {
  const foreign = [...groups].filter(([key]) => !B.isAscii(key));
  const [utf8, other] = [true, false].map((valid) =>
    foreign.find(([key]) => B.isValidUtf8(key) === valid),
  );
  if (!other) return;
  const [key, { line }] = other;
  if (utf8)
    throw failure({
      line,
      text: `the key ${B.show(B.take(key, 40))} is not UTF-8, but the key on line ${utf8[1].line} is. Name the encoding with --encoding.`,
    });
  notice(
    `The file is not UTF-8, and is read as windows-1252: line ${line} has ${quoted(cellText(key))}. If that is wrong, use --encoding.`,
  );
}

function rowOf(key: ByteString, { min, max, total: { count, mean, sum } }: Summary): Row {
  if (!Number.isFinite(sum))
    throw new BadData(`The sum for ${quoted(String(key))} is too large for a double.`);
  // Adding zero turns -0 into 0, so that it does not matter which came first.
  return { key: String(key), count, min: min + 0, mean, max: max + 0, sum };
}

/** The rows of the result, sorted by the UTF-8 bytes of their keys. */
export function merge(parts: readonly Part[], notice: Notice): Row[] {
  const findings = mergeFindings(parts);
  const decimal = decimalOf(findings, notice);
  const groups = new ByteMap<Group>();
  for (const [part, before] of placed(parts)) {
    for (const { key, line, sure, unsure } of part.groups) {
      const { summary } = groups.getOrInsertComputed(B.from(key), () => ({
        line: line + before,
        summary: new Summary(),
      }));
      summary.merge(sure);
      if (unsure) summary.merge(unsure[decimal]);
    }
  }
  checkKeyEncoding(groups, notice);

  const { empty, commented, invalid } = findings;
  if (empty.first)
    notice(
      `Skipped ${plural(empty.count, 'row')} with an empty value, first on line ${empty.first.line}.`,
    );
  if (commented.first)
    notice(
      `Skipped ${plural(commented.count, 'comment')} that could be data, first on line ${commented.first.line}. Put a key that starts with # in quotes.`,
    );
  if (invalid.first)
    notice(
      `Skipped ${plural(invalid.count, 'invalid row')}, first on line ${invalid.first.line}: ${invalid.first.text}`,
    );

  return Array.from(
    groups,
    ([key, { summary }]) => [B.isValidUtf8(key) ? key : B.utf8(cellText(key)), summary] as const,
  )
    .sort(([a], [b]) => B.compare(a, b))
    .map(([key, summary]) => rowOf(key, summary));
}
