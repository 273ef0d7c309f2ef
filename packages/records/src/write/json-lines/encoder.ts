import * as B from '@bytestring/bytes-core';
import { putUtf8 } from '@bytestring/bytes-core/extend';
import { decodeUtf8 } from '@bytestring/text-convert';
import type { NamedColumn } from '../../column.js';
import * as ascii from '../../scan/ascii.js';
import { isMissingValue, notationOf, textOf } from '../../columns/rendering.js';
import { MAX_NUMBER_LENGTH, putNumber } from '../digits.js';
import { Encoder, ownValue } from '../encoder.js';
import type { WriterDialect } from '../../writer-dialect.js';
import { isSurrogate } from '../../formats/keyed/escapes.js';
import { type Container, templateOf } from './template.js';

/** A `Container` with its keys as bytes, each with its colon. */
interface Prepared {
  readonly isArray: boolean;
  readonly members: readonly { key: Uint8Array; value: Prepared | NamedColumn | undefined }[];
}

function prepare({ isArray, members }: Container): Prepared {
  return {
    isArray,
    members: members.map(([key, value]) => ({
      key: B.utf8(`${JSON.stringify(key)}:`).toUint8Array(),
      value: value && 'members' in value ? prepare(value) : value,
    })),
  };
}

function jsonOf(column: NamedColumn, value: unknown): string {
  if (column.kind === 'bytes' && B.isByteString(value)) return JSON.stringify(decodeUtf8(value));
  const text = textOf(column, value);
  return notationOf(column, value) === 'text' ? JSON.stringify(text) : text;
}

export class JsonEncoder extends Encoder {
  private root: Prepared;

  constructor(columns: readonly NamedColumn[], dialect: WriterDialect) {
    super(dialect, 'lf');
    this.root = prepare(templateOf(columns));
  }

  override setColumns(columns: readonly NamedColumn[]): void {
    this.root = prepare(templateOf(columns));
  }

  protected putRecord(record: Readonly<Record<string, unknown>>): void {
    this.putContainer(this.root, record);
    this.putToken(this.newline);
  }

  /** An object leaves out the key of a missing value, and an array has `null` for it. */
  private putContainer(
    { isArray, members }: Prepared,
    record: Readonly<Record<string, unknown>>,
  ): void {
    this.putByte(isArray ? ascii.OPEN_BRACKET : ascii.OPEN_BRACE);
    let isFirst = true;
    for (const { key, value: member } of members) {
      const column = member && 'name' in member ? member : undefined;
      const value = column && (column.isKey ? ownValue(record, column.name) : record[column.name]);
      const isMissing = column ? isMissingValue(column, value) : member === undefined;
      if (isMissing && !isArray) continue;
      if (!isFirst) this.putByte(ascii.COMMA);
      isFirst = false;
      if (!isArray) this.putToken(key);
      if (isMissing) this.putBytes(B.ascii('null'));
      else if (column) this.putValue(column, value);
      else this.putContainer(member as Prepared, record);
    }
    this.putByte(isArray ? ascii.CLOSE_BRACKET : ascii.CLOSE_BRACE);
  }

  private putByte(byte: number): void {
    this.reserve(1);
    this.data[this.at++] = byte;
  }

  private putValue(column: NamedColumn, value: unknown): void {
    const { kind } = column;
    if (
      (kind === 'text' || kind === 'any') &&
      typeof value === 'string' &&
      this.putPlainString(value)
    )
      return;
    if (
      kind === 'double' ? Number.isFinite(value) : kind === 'int' && Number.isSafeInteger(value)
    ) {
      this.reserve(MAX_NUMBER_LENGTH);
      this.at = putNumber(value as number, ascii.POINT, this.view, this.at);
    } else {
      this.putBytes(this.withRecordContext(column.name, () => B.utf8(jsonOf(column, value))));
    }
  }

  /** Writes a string and returns true, or returns false if it has a character that may need an escape. */
  private putPlainString(value: string): boolean {
    this.reserve(3 * value.length + 2);
    const { data } = this;
    let { at } = this;
    data[at++] = ascii.QUOTE;
    for (let i = 0; i < value.length; i++) {
      const code = value.charCodeAt(i);
      if (
        code < ascii.SPACE ||
        code === ascii.QUOTE ||
        code === ascii.BACKSLASH ||
        isSurrogate(code)
      )
        return false;
      if (code < 0x80) data[at++] = code;
      else at = putUtf8(code, data, at);
    }
    data[at++] = ascii.QUOTE;
    this.at = at;
    return true;
  }
}
