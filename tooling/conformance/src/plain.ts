const BYTE_TYPES = ['ByteString', 'LazyByteString', 'ShortByteString'];

/** Returns whether `value` is a byte string of any flavour. */
export function isBytes(value: unknown): value is { toUint8Array(): Uint8Array } {
  return BYTE_TYPES.includes(
    (value as Record<symbol, string> | undefined)?.[Symbol.toStringTag] ?? '',
  );
}

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** From this length on, `Buffer` converts to hex faster, if the runtime has it. */
const MIN_NATIVE_HEX_LENGTH = 32;

export function toHex(bytes: Uint8Array | readonly number[]): string {
  if (bytes.length >= MIN_NATIVE_HEX_LENGTH && typeof Buffer === 'function')
    return Buffer.from(bytes).toString('hex');
  let text = '';
  for (const byte of bytes) text += HEX_PAIRS[byte]!;
  return text;
}

export function fromHex(text: string): Uint8Array {
  return Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

/** Converts a result to the JSON notation of the test vectors. */
export function plain(value: unknown): unknown {
  if (value === undefined) return null;
  if (typeof value === 'bigint') return { big: String(value) };
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return value;
  if (isBytes(value)) return { hex: toHex(value.toUint8Array()) };
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, plain);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)]));
}
