/** Two values of one type, such as the halves of a split. */
export type Pair<T> = readonly [T, T];

/** A value, or the reason why there is none. */
export type Result<T, E> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: E };

/** A function that tests one byte. */
export type Predicate = (byte: number) => boolean;

/** The result of a comparison, in the form that `Array.prototype.sort` expects. */
export type Ordering = -1 | 0 | 1;
