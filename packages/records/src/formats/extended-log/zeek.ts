// What Zeek adds to a log with named fields: directives for its syntax, markers for no value, and escapes.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { BACKSLASH } from '../../scan/ascii.js';
import type { Block } from '../../scan/block.js';
import { BARE, NULL, QUOTED } from '../../scan/kernel/memory-map.js';
import { hexAt } from '../keyed/escapes.js';

/** The values of Zeek's directives, with a character for each byte. */
export interface ZeekSyntax {
  readonly separator: string;
  readonly unset_field: string;
  readonly empty_field: string;
}

export const ZEEK_DEFAULTS: ZeekSyntax = {
  separator: '\t',
  unset_field: '-',
  empty_field: '(empty)',
};

const LOWER_X = 0x78;
const MAX_DIRECTIVE_LENGTH = 100;

/** Returns what a line sets, if it is one of those directives. */
export function zeekDirectiveOf(line: ByteString): Partial<ZeekSyntax> | undefined {
  const text = line.length > MAX_DIRECTIVE_LENGTH ? '' : latin1String(line);
  const [, name, value] =
    /^#(separator(?= \\x..$)|unset_field|empty_field)\W(.*)$/.exec(text) ?? [];
  const byteOf = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  return name === undefined ? undefined : { [name]: value!.replace(/\\x([\da-f]{2})/gi, byteOf) };
}

/** Implements a splitter's `unescape`. Zeek also escapes binary data, which is kept as it is written. */
export function unescapeZeek(data: Uint8Array, start: number, end: number, to: number): number {
  const bytes = new Uint8Array(end - start);
  let length = 0;
  for (let at = start; at < end; at++) {
    const next = data[at] === BACKSLASH && at + 1 < end ? data[at + 1] : undefined;
    const byte = next === LOWER_X ? hexAt(data, at + 2, 2, end) : NaN;
    bytes[length++] = Number.isNaN(byte) ? data[at]! : byte;
    at += next === BACKSLASH ? 1 : Number.isNaN(byte) ? 0 : 3;
  }
  const isText = B.isValidUtf8(unsafeFromParts(bytes, 0, length));
  data.set(isText ? bytes.subarray(0, length) : data.subarray(start, end), to);
  return to + (isText ? length : end - start);
}

/** Empties the cells that hold a marker. An unset one is a missing value, like JSON's `null`. */
export function applyMarkers(block: Block, { unset_field, empty_field }: ZeekSyntax): void {
  const { data, workspace } = block;
  const { cells, kinds } = workspace;
  const holds = (start: number, end: number, marker: string): boolean => {
    let at = 0;
    if (end - start !== marker.length) return false;
    while (start + at < end && data[start + at] === marker.charCodeAt(at)) at++;
    return at === marker.length;
  };
  for (let cell = 0; cell < block.cells; cell++) {
    const [start, end] = [cells[2 * cell]!, cells[2 * cell + 1]!];
    if (kinds[cell] !== BARE) continue;
    const isUnset = holds(start, end, unset_field);
    if (!isUnset && !holds(start, end, empty_field)) continue;
    cells[2 * cell + 1] = start;
    kinds[cell] = isUnset ? NULL : QUOTED;
  }
}
