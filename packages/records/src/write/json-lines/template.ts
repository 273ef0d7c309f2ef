// The shape of a line that is written: which objects and arrays it has, and where each column goes.
import { ByteStringError } from '@bytestring/bytes-core';
import type { NamedColumn } from '../../column.js';
import { columnName } from '../../errors.js';
import { isIndex, keyPath, type Path, pathOf } from '../../formats/json-lines/paths.js';

/** Positions and pointers make arrays of up to this length. */
const MAX_ARRAY_LENGTH = 65_536;

export interface Container {
  readonly isArray: boolean;
  /** In order. An array has `undefined` where no column goes. */
  readonly members: readonly (readonly [key: string, value: Container | NamedColumn | undefined])[];
}

interface Placed extends Path {
  readonly column: NamedColumn;
}

function throwConflict(a: Placed, b: Placed, why: string): never {
  const names = `${columnName(a.column.field)} and ${columnName(b.column.field)}`;
  throw new ByteStringError(
    'INVALID_ARGUMENT',
    `The columns ${names} cannot both be written: ${why}.`,
  );
}

function containerOf(all: readonly Placed[]): Container {
  // If there is also a column `a`, the column `a.b` cannot be nested, so its dot becomes part of its key.
  const leaves = new Set(
    all.filter(({ parts }) => parts.length === 1).map(({ parts }) => parts[0]),
  );
  const groups = new Map<string, Placed[]>();
  for (const placed of all) {
    const isFlat = placed.kind === 'dotted' && leaves.has(placed.parts[0]);
    const [key, ...parts] = isFlat ? [placed.parts.join('.')] : placed.parts;
    groups.set(key!, [...(groups.get(key!) ?? []), { ...placed, parts }]);
  }
  const valueOf = (group: readonly Placed[] | undefined): Container | NamedColumn | undefined => {
    const leaf = group?.find(({ parts }) => parts.length === 0);
    const other = group?.find((each) => each !== leaf);
    if (leaf && other) throwConflict(leaf, other, 'one would replace the other');
    return leaf?.column ?? (group && containerOf(group));
  };

  const keyed = all.find(
    (each) => !isIndex(each, each.parts[0]!) || Number(each.parts[0]) >= MAX_ARRAY_LENGTH,
  );
  const position = all.find(({ kind }) => kind === 'position');
  if (keyed && position) throwConflict(keyed, position, 'a line is either an object or an array');
  const length = keyed
    ? 0
    : [...groups.keys()].reduce((max, key) => Math.max(max, Number(key) + 1), 0);
  const keys = keyed ? [...groups.keys()] : Array.from({ length }, (_, index) => String(index));
  return {
    isArray: !keyed && all.length > 0,
    members: keys.map((key) => [key, valueOf(groups.get(key))]),
  };
}

/** A dotted name nests objects. Positions, and the indices of pointers, make arrays. */
export function templateOf(columns: readonly NamedColumn[]): Container {
  return containerOf(
    columns.map((column) => ({
      ...(column.isKey ? keyPath(column.title ?? column.name) : pathOf(column.field)),
      column,
    })),
  );
}
