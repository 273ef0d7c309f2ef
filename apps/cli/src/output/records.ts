// Where the library's encoders write, and in which dialect.
import type { SinkSync, Target } from '@bytestring/line-io';
import { descriptor, stdout } from '@bytestring/line-io/node';
import { jsonArray, jsonLines, type WriterDialect } from '@bytestring/records';
import { Buffer } from 'node:buffer';
import {
  escapeControls,
  escapeInJson,
  printNotice,
  printText,
  stdoutIsFile,
  stdoutIsTerminal,
} from './terminal.js';
import { plural } from './wording.js';

export interface RecordFlags {
  readonly format: 'csv' | 'tsv' | 'jsonl' | 'json';
  readonly formulas: 'escape' | 'keep';
}

const DIALECTS: Readonly<Record<RecordFlags['format'], WriterDialect>> = {
  csv: {},
  tsv: { delimiter: '\t' },
  jsonl: jsonLines,
  json: jsonArray(),
};

/** A writer sends whole rows, so no character is ever split. */
function terminalSink(escape: (text: string) => string): SinkSync {
  return {
    writeSync(bytes) {
      printText(escape(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()));
      return bytes.length;
    },
  };
}

export class RecordOutput {
  readonly dialect: WriterDialect;
  readonly sink: SinkSync;
  /** Like `sink`, but a file is written in the background. */
  readonly target: Target;
  private formulas = 0;

  constructor({ format, formulas }: RecordFlags) {
    this.dialect = {
      ...DIALECTS[format],
      newline: 'lf',
      formulas,
      onFormula: () => this.formulas++,
    };
    const escape = this.dialect.format
      ? escapeInJson
      : (text: string) => escapeControls(text, '\t\n');
    this.sink = stdoutIsTerminal() ? terminalSink(escape) : stdout();
    this.target = stdoutIsFile() ? descriptor(1) : this.sink;
  }

  /** Says how many fields the formula guard has changed. */
  end(): void {
    if (this.formulas === 0) return;
    printNotice(
      `Put an apostrophe in ${plural(this.formulas, 'field')} that a spreadsheet would run as a formula. To keep the text, use --formulas keep.`,
    );
  }
}
