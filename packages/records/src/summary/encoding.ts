// Encodes and decodes summaries. "Merging and storing" in docs/summaries.md defines the layout.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import type { Group, GroupCount, Summary } from './summary.js';
import { stateOf } from './upgrade.js';

/** "BSUM", read as a little-endian number. */
const MAGIC = 0x4d55_5342;
const VERSION = 1;
const HEAD_SIZE = 12;
const CHECKSUM_SIZE = 4;

const ARRAYS = { Uint8: Uint8Array, Int32: Int32Array, Uint32: Uint32Array, Float64: Float64Array };
type ArrayType = keyof typeof ARRAYS;
type Numbers = InstanceType<(typeof ARRAYS)[ArrayType]>;

/** Stands in for a value that JSON cannot represent. */
interface Placeholder {
  readonly $array?: ArrayType;
  readonly length?: number;
  /** A map, which only formats 1 and 2 have. */
  readonly $bigints?: readonly (readonly [number, string])[];
}

const typeOf = (array: ArrayBufferView): ArrayType =>
  Object.prototype.toString.call(array).slice('[object '.length, -'Array]'.length) as ArrayType;

/** The 32-bit FNV-1a hash. */
function checksumOf(bytes: Uint8Array): number {
  let hash = 0x811c_9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i]!, 0x0100_0193);
  return hash >>> 0;
}

/** Converts between the machine's byte order and little-endian, in place. */
function swapIfBigEndian(bytes: Uint8Array, width: number): void {
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1) return;
  for (let at = 0; at < bytes.length; at += width) bytes.subarray(at, at + width).reverse();
}

/**
 * Encodes a summary as bytes, for a file or a job queue. `decodeSummary` can read them in this release
 * and in every later release.
 *
 * @example
 * const bytes = encodeSummary(summarizeSync(utf8('x\n1\n2'), { value: 'x' }));
 * const [total] = groupsOf(decodeSummary(bytes));
 * total?.sum; // => 3
 */
export function encodeSummary(summary: Summary<GroupCount>): Uint8Array {
  const arrays: Numbers[] = [];
  const json = JSON.stringify(
    { ...summary, state: stateOf(summary, 'encodeSummary') },
    function (this: Record<string, unknown>, key, value: unknown): unknown {
      // `value` is the result of `toJSON` for a `Buffer`, so the original is looked up.
      const original = this[key];
      if (!ArrayBuffer.isView(original)) return value;
      arrays.push(original as Numbers);
      return { $array: typeOf(original), length: (original as Numbers).length };
    },
  );
  const text = unsafeView(B.utf8(json));
  const end = arrays.reduce((size, { byteLength }) => size + byteLength, HEAD_SIZE + text.length);
  const bytes = new Uint8Array(end + CHECKSUM_SIZE);
  const view = new DataView(bytes.buffer);
  [MAGIC, VERSION, text.length].forEach((word, i) => view.setUint32(4 * i, word, true));
  bytes.set(text, HEAD_SIZE);
  let at = HEAD_SIZE + text.length;
  for (const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT } of arrays) {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    swapIfBigEndian(bytes.subarray(at, (at += byteLength)), BYTES_PER_ELEMENT);
  }
  view.setUint32(end, checksumOf(bytes.subarray(0, end)), true);
  return bytes;
}

const decodeError = (reason: string, cause?: unknown): ByteStringError =>
  new ByteStringError(
    'INVALID_ENCODING',
    `decodeSummary: ${reason}.`,
    cause === undefined ? {} : { cause },
  );

function parse(body: Uint8Array, textLength: number): unknown {
  let at = textLength;
  const value: unknown = JSON.parse(
    String(B.from(body.subarray(0, at))),
    (_, each: Placeholder | null) => {
      // An aggregate may have any name, so the name alone does not make a placeholder.
      if (typeof each?.$bigints === 'object')
        return new Map(each.$bigints.map(([id, sum]) => [id, BigInt(sum)]));
      if (!each?.$array || typeof each.length !== 'number') return each;
      const Type = ARRAYS[each.$array];
      const size = each.length * Type.BYTES_PER_ELEMENT;
      if (!(size >= 0 && at + size <= body.length))
        throw new RangeError('An array runs past the end.');
      const bytes = new Uint8Array(body.subarray(at, (at += size)));
      swapIfBigEndian(bytes, Type.BYTES_PER_ELEMENT);
      return new Type(bytes.buffer);
    },
  );
  if (at !== body.length) throw new RangeError('Bytes follow the last array.');
  return value;
}

/**
 * Decodes the bytes that `encodeSummary` returned. Throws `INVALID_ENCODING` if they were truncated or
 * changed. `G` is the type of the summary's groups, which is not checked.
 */
export function decodeSummary<G extends GroupCount = Group>(
  encoded: Uint8Array | ByteString,
): Summary<G> {
  const bytes = B.isByteString(encoded) ? unsafeView(encoded) : encoded;
  if (!ArrayBuffer.isView(bytes) || typeOf(bytes) !== 'Uint8')
    throw invalidArgument('decodeSummary', 'the bytes that encodeSummary returned', encoded);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length - CHECKSUM_SIZE;
  if (end < HEAD_SIZE || view.getUint32(0, true) !== MAGIC)
    throw decodeError('the bytes are not an encoded summary');
  const version = view.getUint32(4, true);
  if (version !== VERSION)
    throw decodeError(
      `the encoding has version ${version}, and this release reads ${VERSION}. Upgrade @bytestring/records`,
    );
  if (view.getUint32(end, true) !== checksumOf(bytes.subarray(0, end)))
    throw decodeError('the checksum is wrong, so the bytes have been changed or truncated');
  let summary: Summary<G>;
  try {
    summary = parse(bytes.subarray(HEAD_SIZE, end), view.getUint32(8, true)) as Summary<G>;
  } catch (cause) {
    throw decodeError('the contents are malformed', cause);
  }
  const state = stateOf(summary, 'decodeSummary');
  return { ...summary, state };
}
