// Detects how a table is written. This is the list of rules, in the order in which they apply.
import * as B from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import type { Dialect } from '../dialect.js';
import { excerpt } from '../errors.js';
import { LINES } from '../scan/framing.js';
import type { WantedColumn } from '../scan/layout.js';
import { optionsOf } from '../scan/options.js';
import { chooseTable, declaredDelimiter, tablesOf } from './delimiter.js';
import { findByNames, findFirstRow, type Header } from './header.js';
import { escapeRule, type LateRule, lateRules } from './late-rules.js';
import { checkIsNoLog, checkIsText } from './other-input.js';
import { Findings } from './reasons.js';
import type { Sample } from './sample.js';
import { STYLE_RULES } from './style.js';
import { Table, widthOf } from './table.js';

/** What the first rows show. */
export interface Detected {
  readonly findings: Findings;
  /** `undefined` if the sample has no rows. */
  readonly header: Header | undefined;
  /** The rules that a later line of the sample may trigger. */
  readonly open: readonly LateRule[];
  /** Where the first such line could start. */
  readonly dataStart: number;
}

/** Returns the names that the header must have. */
export const namesIn = (wanted: readonly WantedColumn[]): string[] =>
  wanted
    .filter(({ mayBeAbsent }) => !mayBeAbsent)
    .map(({ field }) => field)
    .filter((field) => typeof field === 'string');

function findHeader(
  sample: Sample,
  dialect: Dialect,
  names: readonly string[],
): Header | undefined {
  const tables = tablesOf(sample, dialect);
  const expectsHeader = (dialect.header ?? true) === true;
  // `mapHeader` may count its calls, so it is never tried on other rows.
  const named = expectsHeader && !dialect.mapHeader ? findByNames(tables, names) : undefined;
  if (!named && expectsHeader && dialect.delimiter === undefined) checkIsNoLog(tables[0]!);
  const table = named?.table ?? chooseTable(tables);
  const row = named?.row ?? findFirstRow(table);
  if (!row) return undefined;
  // A single column keeps the default delimiter, whatever its values have in them.
  const usual = tables[0]!;
  return widthOf(row) === 1 && table !== usual && widthOf(usual.at(0)) === 1 && row === table.at(0)
    ? { table: usual, row: usual.at(0)! }
    : { table, row };
}

/** Applies the rules that look at the first lines as text. */
function readFirstLines(sample: Sample, findings: Findings): void {
  const [first] = sample.records({ ...LINES, dropsNuls: false }, optionsOf({}));
  if (!first) return;
  if (findings.dialect.encoding === undefined) checkIsText(first.text);
  if (first.line === 1 && first.text.length < 8)
    findings.add(declaredDelimiter(B.toStringLossy(first.text), findings.dialect));
}

/** Detects the options that `given` leaves out. `names` are the best evidence for the header and the delimiter. */
export function detectTable(sample: Sample, given: Dialect, names: readonly string[]): Detected {
  const findings = new Findings(given);
  readFirstLines(sample, findings);
  const declared = findings.dialect;
  const escapes = escapeRule(declared);
  if (escapes && latin1String(sample.bytes).includes('\\')) {
    const start = new Table(sample, { ...declared, quote: false }, '\t').body(
      (given.header ?? true) === true ? 2 : 1,
    );
    if (start.some(({ text }) => escapes.trigger.test(text))) findings.add(escapes.decide(sample));
  }

  const header = findHeader(sample, findings.dialect, names);
  if (!header) return { findings, header, open: [], dataStart: 0 };
  const { table, row } = header;
  if (declared.delimiter === undefined) {
    const message = `${excerpt(table.delimiter)} fits line ${row.record.line} best as the delimiter.`;
    findings.add({ options: { delimiter: table.delimiter }, message });
  }
  for (const rule of STYLE_RULES) findings.add(rule(header, findings.dialect));
  const dataStart = row.record.start + (table.syntax.header === true ? row.record.text.length : 0);
  return { findings, header, open: lateRules(header, findings.dialect, declared), dataStart };
}
