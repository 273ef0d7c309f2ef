// Prints the groups as they are made, so that millions of them need no memory.
import { type Group, groupsOf, type Summary } from '@bytestring/records';
import { BadData } from '../faults.js';
import { escapeControls, printText, stdoutIsTerminal, toJson } from '../terminal.js';
import { quoted } from '../wording.js';
import type { StatsOptions } from './options.js';

const COLUMNS = ['key', 'count', 'min', 'mean', 'max', 'sum'];

/** One long key does not widen every row. */
const WIDEST_COLUMN = 60;
const PRINTED_AT_ONCE = 65_536;

/** The groups, once it is certain that all can be printed. */
export function rowsOf(summary: Summary): Iterable<Group> {
  const groups = groupsOf(summary);
  for (const { keys, sum } of groups) {
    if (!Number.isFinite(sum))
      throw new BadData(`The sum for ${quoted(keys[0]!)} is too large for a double.`);
  }
  return groups;
}

function* json(groups: Iterable<Group>): Generator<string> {
  let before = '[\n';
  for (const { keys, count, min, mean, max, sum } of groups) {
    yield `${before}  {"key":${toJson(keys[0])},"count":${count},"min":${min},"mean":${mean},"max":${max},"sum":${sum}}`;
    before = ',\n';
  }
  yield before === '[\n' ? '[]\n' : '\n]\n';
}

/** An apostrophe keeps a spreadsheet from taking the key for a formula. */
function csvKey(key: string, forTerminal: boolean): string {
  const inert = /^([\t\r\n]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/.test(key) ? `'${key}` : key;
  const text = forTerminal ? escapeControls(inert) : inert;
  return /^[\s#]|\s$|[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function* csv(groups: Iterable<Group>): Generator<string> {
  const forTerminal = stdoutIsTerminal();
  yield `${COLUMNS.join()}\n`;
  for (const { keys, count, min, mean, max, sum } of groups)
    yield `${[csvKey(keys[0]!, forTerminal), count, min, mean, max, sum].join()}\n`;
}

/** Four decimals, or four significant digits if that is more. */
const shortMean = (mean: number): number =>
  Number(Math.abs(mean) < 1 ? mean.toPrecision(4) : mean.toFixed(4));

const cellsOf = ({ keys, count, min, mean, max, sum }: Group): string[] => [
  escapeControls(keys[0]!),
  ...[count, min, shortMean(mean), max, sum].map(String),
];

/** Markdown, with the key on the left and the figures on the right. */
function* table(groups: Iterable<Group>, stringWidth: (text: string) => number): Generator<string> {
  const widthOf = (text: string): number =>
    Math.min(/^[ -~]*$/.test(text) ? text.length : stringWidth(text), WIDEST_COLUMN);
  const widths = COLUMNS.map(widthOf);
  for (const group of groups)
    cellsOf(group).forEach((cell, i) => (widths[i] = Math.max(widths[i]!, widthOf(cell))));

  const line = (cells: readonly string[], fill = ' '): string => {
    const padded = cells.map((cell, i) => {
      const padding = fill.repeat(widths[i]! - widthOf(cell));
      return i === 0 ? cell + padding : padding + cell;
    });
    return `| ${padded.join(' | ')} |\n`;
  };
  yield line(COLUMNS);
  yield line(
    COLUMNS.map(() => ':'),
    '-',
  );
  for (const group of groups) yield line(cellsOf(group));
}

export async function print(
  groups: Iterable<Group>,
  format: StatsOptions['format'],
): Promise<void> {
  const pieces =
    format === 'table'
      ? table(groups, (await import('string-width')).default)
      : { json, csv }[format](groups);
  let text = '';
  for (const piece of pieces) {
    if ((text += piece).length < PRINTED_AT_ONCE) continue;
    printText(text);
    text = '';
  }
  printText(text);
}
