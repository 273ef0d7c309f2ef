// The first lines of a log, as a format reads them.
import { toStringLossy } from '@bytestring/bytes-core';
import type { Field } from '../column.js';
import { HASH } from '../scan/ascii.js';
import { FILE_START, isProblem, type Splitter } from '../scan/format.js';
import { LINES } from '../scan/framing.js';
import { optionsOf } from '../scan/options.js';
import { contentsOf, type RawRecord } from '../scan/raw-record.js';
import { Window } from '../scan/window.js';
import type { Dialect } from '../dialect.js';
import { formatOf } from '../formats/choice.js';
import { type Sample, SAMPLE_ROWS } from '../detect/sample.js';

/** At most this many of a sample's keys are listed. */
const MAX_NAMES = 1000;

/** This many values are enough to describe a column. */
export const MAX_INSPECTED_VALUES = 10;

export interface FirstRows {
  readonly rows: readonly (readonly string[])[];
  readonly names: readonly string[] | undefined;
  readonly width: number;
}

export const startsWithHash = ({ text }: RawRecord): boolean => text.at(0) === HASH;

/**
 * Returns the first lines that are not blank. Comments and lines that start with `#` are included, but do
 * not count towards the limit.
 */
export function firstLines(sample: Sample, dialect: Dialect, count = SAMPLE_ROWS): RawRecord[] {
  const lines = [];
  let rows = 0;
  for (const line of sample.records(LINES, optionsOf(dialect))) {
    if (line.isWhitespaceOnly) continue;
    lines.push(line);
    if (!line.isComment && !startsWithHash(line) && ++rows === count) break;
  }
  return lines;
}

/** Returns a splitter for `fields`, or for every field if `fields` is omitted. */
export function splitterFor(dialect: Dialect, fields?: readonly Field[]): Splitter {
  return formatOf(dialect).open({
    dialect,
    options: optionsOf(dialect),
    decoder: { name: 'utf-8' },
    wanted: fields?.map((field) => ({ field, optional: true })),
    start: FILE_START,
  });
}

/** Splits `lines`, and returns the good rows. */
export function rowsOf(lines: readonly RawRecord[], splitter: Splitter): string[][] {
  return lines.flatMap((line) => {
    const split = splitter.split(line);
    if (!split || isProblem(split)) return [];
    const cells = contentsOf(line.text, split, splitter).map(toStringLossy);
    const slots = splitter.layout?.slots ?? [];
    return [slots.length > 0 ? slots.map((slot) => cells[slot]!) : cells];
  });
}

/** Like `firstLines`, but finds the records as their format does. */
function firstRecords(
  sample: Sample,
  dialect: Dialect,
  splitter: Splitter,
  count: number,
): RawRecord[] {
  const scanner = splitter.createScanner?.(Window.around(sample.bytes), 1, dialect.skipLines ?? 0);
  if (!scanner) return firstLines(sample, dialect, count);
  const records = [];
  for (let record; records.length < count; records.push(record)) {
    if (!(record = scanner.next())) sample.awaitEnd();
    if (!record || record.limitProblem) break;
  }
  return records;
}

/** Returns the columns and the first `count` rows of a sample whose dialect has a `format`. */
export function describeLog(sample: Sample, dialect: Dialect, count: number): FirstRows {
  const splitter = splitterFor({ ...dialect, ragged: true });
  const lines = firstRecords(sample, dialect, splitter, count);
  const keys = new Set<string>();
  // The first lines, and those that bring a new key, are enough to show each column.
  const informative = lines.filter(({ text, isComment }, i) => {
    const known = keys.size;
    if (!isComment) for (const name of splitter.namesIn?.(text) ?? []) keys.add(name);
    return i < MAX_INSPECTED_VALUES || keys.size > known;
  });
  if (keys.size > 0) {
    const names = [...keys].slice(0, MAX_NAMES);
    return { rows: rowsOf(informative, splitterFor(dialect, names)), names, width: names.length };
  }

  // If the column names change, only the rows before the change are used.
  const rows: string[][] = [];
  let names = splitter.layout?.names;
  for (const line of lines) {
    const found = rowsOf([line], splitter);
    if (rows.length === 0) names = splitter.layout?.names;
    if (String(splitter.layout?.names) !== String(names)) break;
    rows.push(...found);
  }
  return {
    rows,
    names,
    width: names?.length ?? Math.max(0, ...rows.map(({ length }) => length)),
  };
}
