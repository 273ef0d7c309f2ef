// Works out from the first rows which delimiter a file has, and where its header and data are.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { ReaderSync } from '@bytestring/line-io';
import { BadData, BadUsage } from '../faults.js';
import { quoted } from '../wording.js';
import { cellText, isNumeric } from './cells.js';
import type { Layout, StatsOptions } from './options.js';
import { type Row, rowsOf, sampleLines } from './sample.js';

const COMMA = 0x2c;
const DELIMITERS = new Map([
  [0x09, 'tab'],
  [0x7c, '|'],
  [0x3b, ';'],
  [COMMA, ','],
]);

/** How the sample reads under one delimiter. */
interface Reading {
  readonly delimiter: number;
  readonly rows: readonly Row[];
  /** The row that has the named columns. */
  readonly named: Row | undefined;
  /** -1 for a name that was not found. */
  readonly key: number;
  readonly value: number;
  readonly numeric: readonly Row[];
}

const folded = (name: string): string => name.trim().normalize().toLowerCase();
const namesOf = ({ fields }: Row): string[] => fields.map((field) => folded(cellText(field)));
const filled = ({ fields }: Row): number => fields.filter((field) => field.length > 0).length;

function read(
  lines: readonly ByteString[],
  skipped: number,
  delimiter: number,
  options: StatsOptions,
): Reading {
  const rows = rowsOf(lines, skipped, delimiter);
  const wanted = [options.key, options.value]
    .filter((column) => typeof column === 'string')
    .map(folded);
  const named =
    wanted.length > 0
      ? rows.find(
          (row) => row.fields.length > 1 && wanted.every((name) => namesOf(row).includes(name)),
        )
      : undefined;
  const [key, value] = [options.key, options.value].map((column) =>
    typeof column === 'number' ? column - 1 : named ? namesOf(named).indexOf(folded(column)) : -1,
  ) as [number, number];
  const numeric = rows.filter(
    ({ fields }) => fields[key] && fields[value] && isNumeric(fields[value]),
  );
  return { delimiter, rows, named, key, value, numeric };
}

function choose(readings: readonly Reading[]): Reading {
  const splitRows = ({ rows }: Reading): number =>
    rows.filter(({ fields }) => fields.length > 1).length;
  const holdsCommas = ({ numeric, value }: Reading): boolean =>
    numeric.some(({ fields }) => B.includes(fields[value]!, COMMA));
  const [best, second] = readings.toSorted(
    (a, b) =>
      b.numeric.length - a.numeric.length ||
      Number(Boolean(b.named)) - Number(Boolean(a.named)) ||
      splitRows(b) - splitRows(a),
  ) as [Reading, Reading?];

  // `a;1,5` splits at its comma too, but is a decimal comma, or a mistake that must not pass as one.
  const rival =
    best.delimiter === COMMA && !best.named && splitRows(best) > 0
      ? readings.find((other) => other !== best && splitRows(other) >= splitRows(best))
      : undefined;
  if (rival && holdsCommas(rival)) return rival;

  const tied =
    second?.numeric.length === best.numeric.length && splitRows(second) === splitRows(best);
  const other =
    rival ?? (tied && !(second.delimiter === COMMA && holdsCommas(best)) ? second : undefined);
  if (!other || best.numeric.length === 0) return best;
  const [a, b] = [best, other].map(({ delimiter }) => quoted(DELIMITERS.get(delimiter)!));
  throw new BadData(
    `Line ${best.numeric[0]!.line}: the delimiter could be ${a!} or ${b!}. Say which with --delimiter.`,
  );
}

function namedHeader({ rows, named, key, value }: Reading, options: StatsOptions): Row {
  const missing = [options.key, options.value].filter((column) => typeof column === 'string');
  if (options.header === false)
    throw new BadUsage('A column can have a name only if there is a header. Drop --no-header.');
  if (!named) {
    const likeliest = rows.find((row) => filled(row) > 1) ?? rows[0];
    const absent = missing.filter(
      (name) => !likeliest || !namesOf(likeliest).includes(folded(name)),
    );
    const has = likeliest
      ? ` Line ${likeliest.line} has ${likeliest.fields
          .slice(0, 20)
          .map((field) => quoted(cellText(field)))
          .join(', ')}.`
      : '';
    throw new BadUsage(`No column is named ${absent.map(quoted).join(' or ')}.${has}`);
  }
  const names = namesOf(named);
  const twice = [key, value].find(
    (index) =>
      missing.map(folded).includes(names[index]!) && names.lastIndexOf(names[index]!) !== index,
  );
  if (twice !== undefined)
    throw new BadData(
      `Line ${named.line}: two columns are named ${quoted(names[twice]!)}. Give a number to --key or --value.`,
    );
  return named;
}

/** A cell that is meant as a value, though it is not a number. */
const BROKEN_VALUE = /^([+\-−$€£]*[.,]?\d|(nan|-?inf(inity)?|n\/?a|null|none|[-?]+|#.*[!?a])$)/i;

/** The fullest row above the data, if it reads as names. Whatever is above that is a title. */
function guessHeader({ rows, numeric, key, value }: Reading): Row | undefined {
  const leading = rows.filter(
    ({ line, fields }) => line < (numeric[0]?.line ?? Infinity) && fields[value]?.length,
  );
  const fullest = Math.max(...leading.map(filled));
  const [first, second] = leading.filter((row) => filled(row) === fullest);
  const readsAsNames = ({ fields }: Row): boolean =>
    fields[key] !== undefined &&
    !BROKEN_VALUE.test(cellText(fields[value]!)) &&
    !numeric.some((row) => row.fields[key]!.equals(fields[key]!));
  if (!first || !readsAsNames(first)) return undefined;
  // "Sales, by city" is a title that happens to hold the delimiter.
  return first.spaced && second && !second.spaced && readsAsNames(second) ? second : first;
}

/** Whether only the first row's value is a year, as in `country,2023,2024`. */
function startsWithYear({ rows, numeric, value }: Reading): boolean {
  const years = numeric.filter(({ fields }) => /^(19|20)\d\d$/.test(String(fields[value])));
  return numeric.length > 1 && years.length === 1 && years[0] === rows[0];
}

/** `reader` gives UTF-8 or close to it, with no byte order mark. Nothing is consumed. */
export function detectLayout(
  reader: ReaderSync,
  options: StatsOptions,
  notice: (message: string) => void,
): Layout {
  const [lines, sampled] = sampleLines(reader, options.skipLines);

  // Excel's own way to name the delimiter.
  const declared = /^sep=([!#-~\t])$/.exec(String(lines[0] ?? ''))?.[1]?.charCodeAt(0);
  const skipped = Math.max(options.skipLines, declared === undefined ? 0 : 1);
  const given = options.delimiter ?? declared;
  const reading = choose(
    (given === undefined ? [...DELIMITERS.keys()] : [given]).map((each) =>
      read(lines, skipped, each, options),
    ),
  );
  const { delimiter, rows, key, value, numeric } = reading;

  const byName = typeof options.key === 'string' || typeof options.value === 'string';
  const stated = options.header
    ? (guessHeader(reading) ?? rows.find(({ fields }) => fields.length > Math.max(key, value)))
    : undefined;
  const header = byName
    ? namedHeader(reading, options)
    : options.header === undefined
      ? guessHeader(reading)
      : stated;
  if (!header && options.header === undefined && startsWithYear(reading))
    notice(`Line ${rows[0]!.line} is taken for data. If it is a header, use --header.`);
  if (header && header !== rows[0]) notice(`Skipped the title above line ${header.line}.`);
  if (header && !byName && !stated)
    notice(
      `Line ${header.line} is taken for a header, with ${quoted(cellText(header.fields[value]!))} as the value's name. If it is data, use --no-header.`,
    );

  const width = header?.fields.length ?? Math.min(...numeric.map(({ fields }) => fields.length));
  return {
    delimiter,
    key,
    value,
    preamble: header?.lastLine ?? skipped,
    width,
    hasHeader: header !== undefined,
    sampled,
  };
}
