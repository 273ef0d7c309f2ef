// Prints rows as JSON objects. Each object has only the keys that its row has.
import type { Verbatim } from '@bytestring/records';
import { DataError } from '../errors.js';
import { Printer } from '../output/printer.js';
import { escapeInJson, escapeJsonString, toJson } from '../output/terminal.js';
import { quoted } from '../output/wording.js';
import type { Output } from './output.js';
import type { Heading } from './rows.js';

export class JsonOutput implements Output {
  private readonly out = new Printer();
  private keys: readonly string[] = [];
  private isFirst = true;

  /** Without `isArray`, it prints JSON Lines. */
  constructor(private readonly isArray: boolean) {}

  setHeading({ names }: Heading): void {
    const seen = new Set<string>();
    const repeated = names.find((name) => seen.size === seen.add(name).size);
    if (repeated !== undefined)
      throw new DataError(
        `Two columns are named ${quoted(repeated)}, but the keys of a JSON object must be unique. Choose the columns with --column.`,
      );
    this.keys = names.map((name) => `${toJson(name)}:`);
  }

  add(values: readonly Verbatim[]): void {
    const { out, keys, isArray } = this;
    out.add(isArray ? `${this.isFirst ? '[' : ','}\n  {` : '{');
    this.isFirst = false;
    let comma = '';
    values.forEach((value, i) => {
      if (value === undefined) return;
      const quote = typeof value === 'string' ? '"' : '';
      out.add(comma + keys[i]! + quote);
      if (typeof value === 'string') out.addEscaped(value, escapeJsonString);
      // In valid JSON, a tab can only be whitespace between tokens.
      else out.addEscaped(value.rawJSON, (slice) => escapeInJson(slice.replaceAll('\t', ' ')));
      out.add(quote);
      comma = ',';
    });
    out.add(isArray ? '}' : '}\n');
  }

  flush(): void {
    this.out.flush();
  }

  /** Leaves an array unclosed, so that partial output cannot be mistaken for complete output. */
  flushAll(): void {
    this.flush();
  }

  end(): void {
    if (this.isArray) this.out.add(this.isFirst ? '[]\n' : '\n]\n');
    this.flush();
  }
}
