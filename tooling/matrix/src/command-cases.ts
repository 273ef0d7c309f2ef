// The cases that run the command, as Windows starts it: with no shell to expand a pattern.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Case } from './cases.js';

const BIN = fileURLToPath(new URL('../../../apps/cli/bin/bytestring.cjs', import.meta.url));
const TABLE = 'city;n\r\nZürich;1,5\r\n';

export function commandCases(parent: string): Case[] {
  const cwd = fs.mkdtempSync(join(parent, 'command-'));
  fs.mkdirSync(join(cwd, 'old (1)'));
  const files = {
    'a.csv': TABLE,
    'B [2].CSV': TABLE,
    'old (1)/c.csv.gz': gzipSync(TABLE),
    'd.txt': 'a\r\n',
  };
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(join(cwd, name), content);

  function run(...args: string[]): string | number | null {
    const { status, stdout } = spawnSync(process.execPath, [BIN, ...args], {
      cwd,
      input: TABLE,
      encoding: 'utf8',
    });
    return status === 0 ? stdout : status;
  }
  const sumOf = (...paths: string[]): unknown =>
    run('stats', ...paths, '--by', 'city', '--sum', 'n', '--format', 'csv');
  const sum = (count: number): string => `city,count,sum_n\nZürich,${count},${1.5 * count}\n`;
  const converted = (): unknown => [
    run('convert', 'd.txt', '--newline', 'lf', '--in-place'),
    fs.readFileSync(join(cwd, 'd.txt'), 'utf8'),
  ];
  return [
    ['stats of a pipe', () => sumOf(), sum(1)],
    ['stats of a pattern', () => sumOf('*.csv', '--threads', '2'), sum(2)],
    [
      'stats of patterns in a folder',
      () => sumOf(join(cwd, 'old (1)', '?.csv.gz'), 'o*\\*.gz', 'B [2]*'),
      sum(3),
    ],
    ['a pattern without a match', () => sumOf('*.tsv'), 1],
    ['a pattern for a command that takes one file', () => run('dump', '*.csv'), 2],
    ['select', () => run('select', 'a.c?v', '--format', 'jsonl'), '{"city":"Zürich","n":"1,5"}\n'],
    ['count', () => run('count', '--lines', 'a.csv'), '2\n'],
    ['inspect', () => String(run('inspect', 'a.csv')).includes('2 CRLF'), true],
    ['convert in place', converted, ['', 'a\n']],
  ];
}
