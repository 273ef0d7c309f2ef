import type { ByteString } from '../type/byte-string.js';
import { INSPECT, Opaque } from '../type/opaque.js';
import { ByteMap, checkKeyOptions, type KeyOptions } from './byte-map.js';

/**
 * A `Set` of byte strings, compared by content and kept in insertion order. New members are copied,
 * like the keys of a `ByteMap`. The result of an operation such as `a.union(b)` has the options of `a`.
 *
 * @example
 * new ByteSet([utf8('a'), utf8('b'), utf8('a')]).size; // => 2
 */
export class ByteSet extends Opaque implements Iterable<ByteString> {
  /** @internal */
  private readonly members: ByteMap<undefined>;
  /** @internal */
  private readonly options: KeyOptions;

  constructor(members?: Iterable<ByteString> | null, options: KeyOptions = {}) {
    super();
    this.options = { ...checkKeyOptions(options, 'ByteSet') };
    this.members = new ByteMap(null, this.options);
    for (const member of members ?? []) this.add(member);
  }

  /** The number of members. */
  get size(): number {
    return this.members.size;
  }

  /** Returns whether `member` is present. */
  has(member: ByteString): boolean {
    return this.members.has(member);
  }

  /** Adds `member`, unless it is present. */
  add(member: ByteString): this {
    this.members.set(member, undefined);
    return this;
  }

  /** Removes `member`, and returns whether it was present. */
  delete(member: ByteString): boolean {
    return this.members.delete(member);
  }

  /** Removes every member. */
  clear(): void {
    this.members.clear();
  }

  /** Calls `fn` for each member, as `Set.prototype.forEach` does. */
  forEach(fn: (member: ByteString, same: ByteString, set: this) => void, thisArg?: unknown): void {
    for (const member of this) fn.call(thisArg, member, member, this);
  }

  /** Returns the members, in insertion order. */
  keys(): IterableIterator<ByteString> {
    return this.members.keys();
  }

  /** The same as `keys`. */
  values(): IterableIterator<ByteString> {
    return this.keys();
  }

  /** Returns each member paired with itself, as `Set.prototype.entries` does. */
  *entries(): IterableIterator<[ByteString, ByteString]> {
    for (const member of this) yield [member, member];
  }

  /** Returns the members of either set. */
  union(other: ByteSet): ByteSet {
    return new ByteSet([...this, ...other], this.options);
  }

  /** Returns the members of both sets. */
  intersection(other: ByteSet): ByteSet {
    return new ByteSet(
      [...this].filter((member) => other.has(member)),
      this.options,
    );
  }

  /** Returns the members that are not in `other`. */
  difference(other: ByteSet): ByteSet {
    return new ByteSet(
      [...this].filter((member) => !other.has(member)),
      this.options,
    );
  }

  /** Returns the members that are in exactly one of the two sets. */
  symmetricDifference(other: ByteSet): ByteSet {
    return this.difference(other).union(other.difference(this));
  }

  /** Returns whether every member of this set is in `other`. */
  isSubsetOf(other: ByteSet): boolean {
    return [...this].every((member) => other.has(member));
  }

  /** Returns whether every member of `other` is in this set. */
  isSupersetOf(other: ByteSet): boolean {
    return other.isSubsetOf(this);
  }

  /** Returns whether the sets share no member. */
  isDisjointFrom(other: ByteSet): boolean {
    return ![...this].some((member) => other.has(member));
  }

  [Symbol.iterator](): IterableIterator<ByteString> {
    return this.keys();
  }

  get [Symbol.toStringTag](): string {
    return 'ByteSet';
  }

  /** @internal */
  override [INSPECT](): unknown {
    return new Set(this);
  }
}
