// Prints the groups as they are made, so that millions of them need no memory.
import type { Group } from '@bytestring/records';
import { BadData } from '../errors.js';
import { escapeControls, printText, stdoutIsTerminal, toJson } from '../output/terminal.js';
import { quoted } from '../output/wording.js';
import type { StatsOptions } from './options.js';

/** Which columns there are to print. */
export interface Shape {
  /** `undefined` for the one key of `--key`. */
  readonly keyNames: readonly string[] | undefined;
  readonly hasValues: boolean;
}

const FIGURES = ['count', 'min', 'mean', 'max', 'sum'] as const;

/** One long key does not widen every row. */
const WIDEST_COLUMN = 60;
/** The rule needs a colon and a dash. */
const NARROWEST_COLUMN = 2;
const PRINTABLE_ASCII = /^[ -~]*$/;
const PRINTED_AT_ONCE = 65_536;

const figuresIn = ({ hasValues }: Shape): readonly (typeof FIGURES)[number][] =>
  hasValues ? FIGURES : ['count'];

/** Makes certain that all can be printed. */
export function checkSums(groups: Iterable<Group>): void {
  for (const { keys, sum } of groups) {
    if (Number.isFinite(sum)) continue;
    const which = keys.length > 0 ? ` for ${keys.map(quoted).join(', ')}` : '';
    throw new BadData(`The sum${which} is too large for a double.`);
  }
}

function* json(groups: Iterable<Group>, { keyNames, hasValues }: Shape): Generator<string> {
  let before = '[\n';
  for (const { keys, count, min, mean, max, sum } of groups) {
    const strings = keys.map(toJson).join();
    const key = keys.length === 1 ? `"key":${strings},` : '';
    const list = keyNames ? `"keys":[${strings}],` : '';
    const figures = hasValues ? `,"min":${min},"mean":${mean},"max":${max},"sum":${sum}` : '';
    yield `${before}  {${key}${list}"count":${count}${figures}}`;
    before = ',\n';
  }
  yield before === '[\n' ? '[]\n' : '\n]\n';
}

/** An apostrophe keeps a spreadsheet from taking text for a formula. */
const inert = (text: string): string =>
  /^([\t\r\n]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/.test(text) ? `'${text}` : text;

function csvCell(key: string, forTerminal: boolean): string {
  const text = forTerminal ? escapeControls(inert(key)) : inert(key);
  return /^[\s#]|\s$|[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** It stays on its line, for `cut` and `awk`. A spreadsheet would take a first quote for an opening one. */
function tsvCell(key: string, forTerminal: boolean): string {
  const text = (key.startsWith('"') ? `'${key}` : inert(key)).replace(/[\\\t\r\n]/g, (char) =>
    JSON.stringify(char).slice(1, -1),
  );
  return forTerminal ? escapeControls(text) : text;
}

function* delimited(
  groups: Iterable<Group>,
  shape: Shape,
  format: 'csv' | 'tsv',
): Generator<string> {
  const forTerminal = stdoutIsTerminal();
  const [delimiter, cell] = format === 'csv' ? [',', csvCell] : ['\t', tsvCell];
  const figures = figuresIn(shape);
  const line = (keys: readonly string[], rest: readonly (string | number)[]): string =>
    `${[...keys.map((key) => cell(key, forTerminal)), ...rest].join(delimiter)}\n`;
  yield line(shape.keyNames ?? ['key'], figures);
  for (const group of groups)
    yield line(
      group.keys,
      figures.map((figure) => group[figure]),
    );
}

/** Four decimals, or four significant digits if that is more. */
const shortMean = (mean: number): number =>
  Number(Math.abs(mean) < 1 ? mean.toPrecision(4) : mean.toFixed(4));

/** A bar, with any backslashes before it, must not end the cell. */
const tableCell = (text: string): string =>
  escapeControls(text).replace(/\\+\|?|\|/g, (run) =>
    run.endsWith('|') ? run.replace(/./g, '\\$&') : run,
  );

/** Markdown, with the keys on the left and the figures on the right. */
function* table(
  groups: Iterable<Group>,
  shape: Shape,
  stringWidth: (text: string) => number,
): Generator<string> {
  const { keyNames = ['key'] } = shape;
  const figures = figuresIn(shape);
  const titles = [...keyNames.map(tableCell), ...figures];
  const cellsOf = (group: Group): string[] => [
    ...group.keys.map(tableCell),
    ...figures.map((figure) => String(figure === 'mean' ? shortMean(group.mean) : group[figure])),
  ];
  const widthOf = (text: string): number =>
    Math.min(PRINTABLE_ASCII.test(text) ? text.length : stringWidth(text), WIDEST_COLUMN);
  const widths = titles.map((title) => Math.max(widthOf(title), NARROWEST_COLUMN));
  for (const group of groups)
    cellsOf(group).forEach((cell, i) => (widths[i] = Math.max(widths[i]!, widthOf(cell))));

  const line = (cells: readonly string[], fill = ' '): string => {
    const padded = cells.map((cell, i) => {
      const padding = fill.repeat(widths[i]! - widthOf(cell));
      return i < keyNames.length ? cell + padding : padding + cell;
    });
    return `| ${padded.join(' | ')} |\n`;
  };
  yield line(titles);
  yield line(
    titles.map(() => ':'),
    '-',
  );
  for (const group of groups) yield line(cellsOf(group));
}

/** Widths on a terminal. Its tables are loaded only for text that is not ASCII. */
async function measurerFor(
  groups: Iterable<Group>,
  { keyNames = [] }: Shape,
): Promise<(text: string) => number> {
  const isPlain = (keys: readonly string[]): boolean =>
    keys.every((key) => PRINTABLE_ASCII.test(key));
  let needsTables = !isPlain(keyNames);
  for (const { keys } of groups) if ((needsTables ||= !isPlain(keys))) break;
  return needsTables ? (await import('string-width')).default : (text) => text.length;
}

export async function print(
  groups: Iterable<Group>,
  shape: Shape,
  format: StatsOptions['format'],
): Promise<void> {
  const pieces =
    format === 'table'
      ? table(groups, shape, await measurerFor(groups, shape))
      : format === 'json'
        ? json(groups, shape)
        : delimited(groups, shape, format);
  let text = '';
  for (const piece of pieces) {
    if ((text += piece).length < PRINTED_AT_ONCE) continue;
    printText(text);
    text = '';
  }
  printText(text);
}
