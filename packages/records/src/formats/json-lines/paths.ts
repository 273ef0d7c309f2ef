// How a column's name finds a value in a line of JSON.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { Field } from '../../column.js';
import type { KeyNode } from '../keyed/key-tree.js';

/** A dot may mean nesting or be part of a key, so the tree grows with the square of the number of parts. */
const MAX_PATH_PARTS = 64;
/** At most this many names are listed for one record. */
const MAX_NAMES = 1000;

export interface Path {
  readonly kind: 'dotted' | 'pointer' | 'position' | 'key';
  readonly parts: readonly string[];
}

export const keyPath = (key: string): Path => ({ kind: 'key', parts: [key] });

export function pathOf(field: Field): Path {
  if (typeof field === 'number') return { kind: 'position', parts: [String(field)] };
  const isPointer = field.startsWith('/');
  if (isPointer && /~(?![01])/.test(field))
    throw invalidArgument('A column', 'a JSON Pointer, with "~" written as "~0"', field);
  const parts = isPointer
    ? field
        .slice(1)
        .split('/')
        .map((part) => part.replaceAll('~1', '/').replaceAll('~0', '~'))
    : field.split('.');
  if (parts.length > MAX_PATH_PARTS)
    throw invalidArgument('A column', `a path of at most ${MAX_PATH_PARTS} parts`, field);
  return { kind: isPointer ? 'pointer' : 'dotted', parts };
}

/** Returns whether a part of a path may be an index into an array. */
export const isIndex = ({ kind }: Path, part: string): boolean =>
  (kind === 'pointer' || kind === 'position') && /^(0|[1-9]\d{0,8})$/.test(part);

/** A wanted field, and how many parts of its path have been matched. */
type Progress = readonly [slot: number, done: number];

/**
 * Builds the tree of wanted keys. The slots are numbered in order: first `fields`, and then `plainKeys`,
 * which are single keys and never paths.
 */
export function treeOf(fields: readonly Field[], plainKeys: readonly string[]): KeyNode {
  const paths = [...fields.map(pathOf), ...plainKeys.map(keyPath)];
  const known = new Map<string, KeyNode>();

  function nodeOf(state: readonly Progress[]): KeyNode {
    const id = state.join(' ');
    if (known.has(id)) return known.get(id)!;
    const slots = [];
    const keys = new Map<string, Progress[]>();
    const elements = new Map<number, Progress[]>();
    for (const [slot, done] of state) {
      const path = paths[slot]!;
      const { kind, parts } = path;
      const part = parts[done];
      if (part === undefined) slots.push(slot);
      else if (isIndex(path, part)) append(elements, Number(part), [slot, done + 1]);
      const reach =
        kind === 'position'
          ? 0
          : kind === 'dotted'
            ? parts.length
            : Math.min(done + 1, parts.length);
      for (let end = done + 1; end <= reach; end++)
        append(keys, parts.slice(done, end).join('.'), [slot, end]);
    }
    const node = { slots, keys: childrenOf(keys), elements: childrenOf(elements) };
    known.set(id, node);
    return node;
  }

  function childrenOf<Key>(states: Map<Key, Progress[]>): Map<Key, KeyNode> {
    return new Map(Array.from(states, ([key, state]) => [key, nodeOf(state)]));
  }

  return nodeOf(paths.map((_, slot) => [slot, 0]));
}

function append<Key>(lists: Map<Key, Progress[]>, key: Key, item: Progress): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * Returns a column name for each value in a parsed record, except for objects that have keys of their own.
 */
export function namesOf(record: unknown): string[] {
  const names: string[] = [];
  const keys: string[] = [];
  function visit(object: Record<string, unknown>, prefix: string): void {
    for (const key of Object.keys(object)) {
      if (names.length === MAX_NAMES) return;
      const [value, name, before] = [object[key], prefix + key, names.length];
      if (keys.push(key) < MAX_PATH_PARTS && isObject(value)) visit(value, `${name}.`);
      if (names.length === before) names.push(isUsable(name) ? name : pointerTo(keys));
      keys.pop();
    }
  }
  if (isObject(record)) visit(record, '');
  return names;
}

const isUsable = (name: string): boolean =>
  !name.startsWith('/') &&
  (name.length < MAX_PATH_PARTS || name.split('.').length <= MAX_PATH_PARTS);

export const pointerTo = (keys: readonly string[]): string =>
  keys.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
