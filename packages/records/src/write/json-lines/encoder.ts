import * as B from '@bytestring/bytes-core';
import { putUtf8 } from '@bytestring/bytes-core/extend';
import { decodeUtf8 } from '@bytestring/text-convert';
import type { NamedColumn } from '../../column.js';
import { typeOf } from '../../columns/column-type.js';
import * as ascii from '../../scan/ascii.js';
import { isMissingValue, notationOf, textOf } from '../../columns/rendering.js';
import { MAX_NUMBER_LENGTH, putNumber } from '../digits.js';
import { Encoder, ownValue } from '../encoder.js';
import type { WriterDialect } from '../../writer-dialect.js';
import { isSurrogate } from '../../formats/keyed/escapes.js';
import type { JsonRowSyntax } from '../row-syntax.js';
import { type Container, templateOf } from './template.js';

/** A member of a container. It has a column or a container, or neither in an array's gap. */
interface Member {
  /** Its key with the colon, in words of four bytes. It is empty in an array. */
  readonly key: Int32Array;
  readonly keyLength: number;
  readonly column: NamedColumn | undefined;
  readonly container: Prepared | undefined;
  /** Whether every object inherits a property with the column's name. */
  readonly isInherited: boolean;
  /** Which values need no check by the column's type. */
  readonly takesText: boolean;
  readonly takesNumbers: boolean;
}

interface Prepared {
  readonly isArray: boolean;
  readonly members: readonly Member[];
}

const keyOf = (name: string): Uint8Array => B.utf8(`${JSON.stringify(name)}:`).toUint8Array();

function memberOf(key: Uint8Array, value: Container | NamedColumn | undefined): Member {
  const padded = new Uint8Array(4 * Math.ceil(key.length / 4));
  const view = new DataView(padded.buffer);
  padded.set(key);
  const column = value && 'name' in value ? value : undefined;
  const { kind } = column ?? {};
  const isAny = kind === 'any' || (column !== undefined && typeOf(column)?.takesNull === true);
  return {
    key: Int32Array.from({ length: padded.length / 4 }, (_, i) => view.getInt32(4 * i, true)),
    keyLength: key.length,
    column,
    container: value && 'members' in value ? prepare(value) : undefined,
    isInherited: column?.isKey === true && column.name in {},
    takesText: isAny || kind === 'text',
    takesNumbers: isAny || kind === 'double',
  };
}

function prepare({ isArray, members }: Container): Prepared {
  return {
    isArray,
    members: members.map(([key, value]) =>
      memberOf(isArray ? new Uint8Array(0) : keyOf(key), value),
    ),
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

  /** It holds only for columns that are all single keys, with a `title`. */
  protected describeRows(): JsonRowSyntax {
    const { members } = this.root;
    return {
      kind: 'json',
      names: members.map(({ column }) => column!.name),
      keys: members.map(({ column }) => keyOf(column!.title!)),
      before: new Uint8Array(0),
      after: this.newline,
    };
  }

  protected putRecord(record: Readonly<Record<string, unknown>>): void {
    this.putJson(record);
    this.putToken(this.newline);
  }

  protected putJson(record: Readonly<Record<string, unknown>>): void {
    this.putContainer(this.root, record);
  }

  /** An object leaves out the key of a missing value, and an array has `null` for it. */
  private putContainer(
    { isArray, members }: Prepared,
    record: Readonly<Record<string, unknown>>,
  ): void {
    const opening = isArray ? ascii.OPEN_BRACKET : ascii.OPEN_BRACE;
    let before = opening;
    for (let i = 0; i < members.length; i++) {
      const member = members[i]!;
      const { column, container } = member;
      const value =
        column && (member.isInherited ? ownValue(record, column.name) : record[column.name]);
      const isMissing =
        (value ?? undefined) === undefined && (column ? isMissingValue(column, value) : !container);
      if (isMissing && !isArray) continue;
      this.putKey(before, member);
      before = ascii.COMMA;
      if (isMissing) this.putBytes(B.ascii('null'));
      else if (container) this.putContainer(container, record);
      else this.putValue(member, value);
    }
    this.reserve(2);
    if (before === opening) this.data[this.at++] = opening;
    this.data[this.at++] = isArray ? ascii.CLOSE_BRACKET : ascii.CLOSE_BRACE;
  }

  /** It also makes room for a number. */
  private putKey(before: number, { key, keyLength }: Member): void {
    this.reserve(keyLength + 4 + MAX_NUMBER_LENGTH);
    const { view, at } = this;
    view.setUint8(at, before);
    for (let i = 0; i < key.length; i++) view.setInt32(at + 1 + 4 * i, key[i]!, true);
    this.at = at + 1 + keyLength;
  }

  private putValue(member: Member, value: unknown): void {
    const column = member.column!;
    if (typeof value === 'string' && member.takesText && this.putPlainString(value)) return;
    const isPlainNumber = member.takesNumbers
      ? Number.isFinite(value) && !Object.is(value, -0)
      : column.kind === 'int' && Number.isSafeInteger(value);
    if (isPlainNumber) this.at = putNumber(value as number, ascii.POINT, this.view, this.at);
    else this.putChecked(column, value);
  }

  private putChecked(column: NamedColumn, value: unknown): void {
    this.putBytes(this.withRecordContext(column.name, () => B.utf8(jsonOf(column, value))));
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
