// JavaScript lists an integer key such as "2024" before all other keys, so an object cannot keep the position of
// such a column. A writer assumes the usual layout, a label and then the years, and a record from a file with
// another layout carries the order of that file.

const ORDER = /* @__PURE__ */ Symbol.for('@bytestring/records/order');

const isIndex = (key: string): boolean =>
  key.charCodeAt(0) <= 0x39 && String(Number(key) >>> 0) === key;

/** Keys that start at 0 are the positions of a file without a header, and stay in front. */
function inUsualOrder(keys: readonly string[]): readonly string[] {
  if (keys[0] === undefined || keys[0] === '0' || !isIndex(keys[0])) return keys;
  return keys.filter((key) => !isIndex(key)).toSpliced(1, 0, ...keys.filter(isIndex));
}

/** Returns a function that marks a record with the order of `names`, or `undefined` if that needs no mark. */
export function orderMarker(
  names: readonly string[],
): (<T extends object>(record: T) => T) | undefined {
  if (!names.some(isIndex)) return undefined;
  const extended = [...names, '\0added'];
  const keys = inUsualOrder(Object.keys(Object.fromEntries(extended.map((name) => [name, true]))));
  // The mark is enumerable, so that `{ ...record }` copies it.
  return keys.every((key, i) => key === extended[i])
    ? undefined
    : (record) => Object.assign(record, { [ORDER]: names });
}

/** Returns the keys of `record` in the order of the file that it came from, with any new keys at the end. */
export function keysOf(record: object): readonly string[] {
  const order = (record as { [ORDER]?: readonly string[] })[ORDER];
  const keys = Object.keys(record);
  return order
    ? [...new Set([...order.filter((name) => Object.hasOwn(record, name)), ...keys])]
    : inUsualOrder(keys);
}
