import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import type { NamedColumn } from '../../column.js';
import { pathOf } from '../../formats/json-lines/paths.js';
import type { WriterDialect } from '../../writer-dialect.js';
import type { Continuation } from '../encoder.js';
import type { JsonRowSyntax } from '../row-syntax.js';
import { JsonEncoder } from './encoder.js';

/**
 * Writes one array, with an element on each line, inside an object for each part of `pointer`. Only `finish` closes
 * it, so output that was cut short is not valid JSON.
 */
export class JsonArrayEncoder extends JsonEncoder {
  private readonly opening: string;
  private readonly closing: string;
  private readonly lineEnd: string;
  private readonly separator: Uint8Array;

  constructor(columns: readonly NamedColumn[], dialect: WriterDialect, pointer: string) {
    super(columns, dialect);
    const keys = pointer === '' ? [] : pathOf(pointer).parts;
    this.opening = `${keys.map((key) => `{${JSON.stringify(key)}:`).join('')}[`;
    this.closing = `]${'}'.repeat(keys.length)}`;
    this.lineEnd = String.fromCharCode(...this.newline);
    this.separator = B.ascii(`,${this.lineEnd}  `).toUint8Array();
  }

  override begin(existing: Continuation | undefined): void {
    if (existing)
      throw new ByteStringError(
        'INVALID_ARGUMENT',
        'Cannot append to a JSON array. Write JSON Lines instead.',
      );
    super.begin(existing);
  }

  protected override get footer(): ByteString {
    return B.utf8((this.count === 0 ? this.opening : this.lineEnd) + this.closing);
  }

  protected override describeRows(): JsonRowSyntax {
    return { ...super.describeRows(), before: this.separator, after: new Uint8Array(0) };
  }

  protected override putRecord(record: Readonly<Record<string, unknown>>): void {
    if (this.count === 0) this.putBytes(B.utf8(`${this.opening}${this.lineEnd}  `));
    else this.putToken(this.separator);
    this.putJson(record);
  }
}
