// Prints only what is public about a value. That leaves out messages, chunk boundaries and the form that
// `console.log` gives it.

const BYTE_TYPES = ['ByteString', 'LazyByteString', 'ShortByteString'];
const TEXT_TYPES = ['LazyText', 'TextBuilder'];

const escapeByte = (byte) =>
  byte >= 0x20 && byte < 0x7f && byte !== 0x22 && byte !== 0x5c
    ? String.fromCharCode(byte)
    : `\\x${byte.toString(16).padStart(2, '0')}`;

const formatBytes = (bytes) => `"${Array.from(bytes, escapeByte).join('')}"`;

function formatError(error) {
  const place = ['line', 'offset'].filter((key) => error[key] !== undefined);
  const code = typeof error.code === 'string' ? error.code : error.name;
  return [code, ...place.map((key) => `${key}=${error[key]}`)].join(' ');
}

function format(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Object.is(value, -0)) return '-0';
  if (value === null || typeof value !== 'object') return String(value);
  if (value instanceof Error) return `<${formatError(value)}>`;

  const type = value[Symbol.toStringTag];
  if (BYTE_TYPES.includes(type)) return type.replace('ByteString', 'b') + formatBytes(value);
  if (TEXT_TYPES.includes(type)) return `${type}${format(String(value))}`;
  if (type === 'Builder') return type + formatBytes([...value].flatMap((chunk) => [...chunk]));
  if (Symbol.iterator in value) {
    const items = Array.from(value, format).join(', ');
    return `${ArrayBuffer.isView(value) ? type : ''}[${items}]`;
  }
  const keys = Object.keys(value).sort();
  if (keys.length === 0) return '{}';
  return `{ ${keys.map((key) => `${key}: ${format(value[key])}`).join(', ')} }`;
}

export function print(label, ...values) {
  console.log(`${label}: ${values.map(format).join(' | ')}`);
}

/** Prints the code, line and offset of the error that `action` throws. It fails if there is none. */
export async function printError(label, action) {
  try {
    await action();
  } catch (error) {
    // An error without a code is a mistake in the program.
    if (error.code === undefined) throw error;
    print(label, error);
    return;
  }
  throw new Error(`${label} did not throw.`);
}

/** Returns the result of `action`, or the error that it throws if that has a code. */
export function resultOf(action) {
  try {
    return action();
  } catch (error) {
    if (error.code === undefined) throw error;
    return error;
  }
}

/** Calls each function that `calls` names with the arguments that it gives, and prints the results. */
export function printCalls(label, module, calls) {
  for (const [name, args] of Object.entries(calls))
    print(
      `${label}.${name}`,
      resultOf(() => module[name](...args)),
    );
}

/** Splits a list of names at whitespace. */
export const names = (list) => list.trim().split(/\s+/);

export async function toArray(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
