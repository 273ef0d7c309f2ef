// Parses the text of a --where flag.
import { InvalidArgumentError } from 'commander';
import { column } from './column-flags.js';
import type { WhereCondition } from './options.js';

const COMPARISON = /^\s*([^=<>~]*[^\s=<>~!])\s*(!=(?!~)|!~|=~|<=|>=|=(?![=<>])|<|>|~)\s*(.*)$/s;
/** A name such as `price in USD` may be compared, so an operator is part of a list only within quotes. */
const LIST = /^\s*([^=<>~"]*?[^\s=<>~"])\s+(not\s+)?in\s+(?![^"]*\sin\s)([^=<>~"]*(?:".*)?)$/is;
const ITEM = /\s*(?:"((?:[^"]|"")*)"|([^",]*?))\s*(?:,|$)/gy;
const SECOND_CONDITION = /\s(or|and|&&|\|\|)\s+[^\s=<>~!]+\s*(!=|!~|[=<>~]|\s(not\s+)?in\s)/i;

const USAGE =
  "Use a column, an operator (= != < <= > >= ~ !~ =~ in, not in) and a value, such as 'status>=500'.";

function checkIsOneCondition(value: string): void {
  if (SECOND_CONDITION.test(value))
    throw new InvalidArgumentError(
      'Give each condition a --where of its own; a row must pass all of them. For one of several values, use a list such as "k in a,b". If this is one value, put it in double quotes.',
    );
}

function parseList(text: string): Pick<WhereCondition, 'value' | 'loose'> {
  const list = text.trim().replace(/^\(([^()]*)\)$/s, '$1');
  const items = [...list.matchAll(ITEM)].filter(([whole]) => whole !== '');
  const isWhole = items.map(([whole]) => whole).join('') === list;
  if (!isWhole || items.length === 0 || items.some(([, , bare]) => bare === ''))
    throw new InvalidArgumentError(
      `Separate the values of a list by commas, as in 'city in Oslo,"Rome, NY"'. Write "" for a missing value.`,
    );
  for (const [, , bare = ''] of items) checkIsOneCondition(bare);
  return {
    value: items.map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare!),
    loose: items.every(([, quoted]) => !quoted),
  };
}

export function parseCondition(text: string): WhereCondition {
  const [, listed, not, list] = LIST.exec(text) ?? [];
  if (listed) return { column: column(listed), op: not ? 'not in' : 'in', ...parseList(list!) };

  const [, name, op, value] = COMPARISON.exec(text) ?? [];
  if (!name || (!value && op !== '=' && op !== '!=')) throw new InvalidArgumentError(USAGE);
  const quoted = /^"([^"]*)"$/.exec(value!)?.[1];
  if (quoted === undefined) checkIsOneCondition(value!);
  return {
    column: column(name),
    op: op as WhereCondition['op'],
    value: quoted ?? value!,
    loose: quoted === undefined,
  };
}
