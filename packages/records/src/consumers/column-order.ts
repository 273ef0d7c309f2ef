// JavaScript lists an integer key such as "2024" before all other keys, so an object cannot keep the
// position of such a column. Readers remember the last few headers that have such a name, and writers put
// the keys back in that order. A record may have been copied with `{ ...record }` in between, so its
// header can be found only by its keys.

const MAX_REMEMBERED_HEADERS = 16;

/** The remembered headers, with the latest first. */
const headers: (readonly string[])[] = [];

function isIndex(name: string): boolean {
  const first = name.charCodeAt(0);
  return first >= 0x30 && first <= 0x39 && /^(0|[1-9]\d*)$/.test(name);
}

export function rememberOrder(columns: readonly { readonly name: string }[]): void {
  if (!columns.some(({ name }) => isIndex(name))) return;
  headers.unshift(columns.map(({ name }) => name));
  headers.length = Math.min(headers.length, MAX_REMEMBERED_HEADERS);
}

/** Returns `keys` in the order of the header that they came from, with any new keys at the end. */
export function inHeaderOrder(keys: readonly string[]): readonly string[] {
  const indices = keys.filter(isIndex);
  if (indices.length === 0) return keys;
  const known = new Set(keys);
  let best: readonly string[] = [];
  for (const header of headers) {
    const shared = header.filter((name) => known.has(name));
    if (shared.length > best.length && 2 * shared.length > header.length && shared.some(isIndex))
      best = shared;
  }
  return [...new Set([...best, ...keys])];
}
