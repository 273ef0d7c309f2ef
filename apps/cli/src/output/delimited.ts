// Prints CSV and TSV cells.
import { escapeFormula } from '@bytestring/records';
import type { Printer } from './printer.js';
import { escapeControls, escapeJsonString, stdoutIsTerminal } from './terminal.js';

type CellPrinter = (out: Printer, text: string, forTerminal: boolean) => void;

const printCsvCell: CellPrinter = (out, text, forTerminal) => {
  const quote = /^[\s#]|\s$|[",;\t\r\n]/.test(text) ? '"' : '';
  out.add(quote);
  out.addEscaped(text, (slice) => {
    const shown = forTerminal ? escapeControls(slice) : slice;
    return quote ? shown.replaceAll('"', '""') : shown;
  });
  out.add(quote);
};

/** Escapes tabs and line ends, so that each row stays on one line for `cut` and `awk`. */
const printTsvCell: CellPrinter = (out, cell, forTerminal) =>
  out.addEscaped(cell, (slice) => {
    const text = slice.replace(/[\\\t\r\n]/g, escapeJsonString);
    return forTerminal ? escapeControls(text) : text;
  });

export interface DelimitedStyle {
  readonly delimiter: string;
  readonly printCell: (out: Printer, text: string) => void;
}

export function styleOf(
  format: 'csv' | 'tsv',
  formulas: 'escape' | 'keep' = 'escape',
): DelimitedStyle {
  const forTerminal = stdoutIsTerminal();
  const [delimiter, print] = format === 'csv' ? [',', printCsvCell] : ['\t', printTsvCell];
  const guard = { quoted: format === 'csv' };
  return {
    delimiter,
    printCell: (out, text) =>
      print(out, formulas === 'keep' ? text : escapeFormula(text, guard), forTerminal),
  };
}
