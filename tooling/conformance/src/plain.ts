const BYTE_TYPES = ['ByteString', 'LazyByteString', 'ShortByteString'];

/** Whether `value` is a byte string of any flavour. */
export function isBytes(value: unknown): value is { toUint8Array(): Uint8Array } {
  return BYTE_TYPES.includes(Object.prototype.toString.call(value).slice(8, -1));
}

const PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function toHex(bytes: Iterable<number>): string {
  let text = '';
  for (const byte of bytes) text += PAIRS[byte]!;
  return text;
}

export function fromHex(text: string): Uint8Array {
  return Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

/** A result in the vectors' JSON notation. */
export function plain(value: unknown): unknown {
  if (value === undefined) return null;
  if (typeof value === 'bigint') return { big: String(value) };
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return value;
  if (isBytes(value)) return { hex: toHex(value.toUint8Array()) };
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, plain);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)]));
}
