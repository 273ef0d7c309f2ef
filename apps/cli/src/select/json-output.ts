// Rows as JSON objects, each with the keys that it has.
import type { Verbatim } from '@bytestring/records';
import { BadData } from '../errors.js';
import { Printer } from '../output/printer.js';
import { escapeInJson, inJsonString, toJson } from '../output/terminal.js';
import { quoted } from '../output/wording.js';
import type { Output } from './output.js';
import type { Heading } from './rows.js';

export class JsonOutput implements Output {
  private readonly out = new Printer();
  private keys: readonly string[] = [];
  private isFirst = true;

  /** Without `isArray`, it prints JSON Lines. */
  constructor(private readonly isArray: boolean) {}

  expect({ names }: Heading): void {
    const seen = new Set<string>();
    const repeated = names.find((name) => seen.size === seen.add(name).size);
    if (repeated !== undefined)
      throw new BadData(
        `Two columns are named ${quoted(repeated)}, and a JSON object can hold only one. Choose with --column.`,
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
      if (typeof value === 'string') out.addEscaped(value, inJsonString);
      // A tab can only be white space between the tokens.
      else out.addEscaped(value.rawJSON, (slice) => escapeInJson(slice.replaceAll('\t', ' ')));
      out.add(quote);
      comma = ',';
    });
    out.add(isArray ? '}' : '}\n');
  }

  flush(): void {
    this.out.flush();
  }

  /** An array stays open, so that it cannot pass for a whole one. */
  release(): void {
    this.flush();
  }

  end(): void {
    if (this.isArray) this.out.add(this.isFirst ? '[]\n' : '\n]\n');
    this.flush();
  }
}
