import type { ByteString } from '../type/byte-string.js';
import { ByteMap, type KeyOptions } from './byte-map.js';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * A `Set` of byte strings, by content and in insertion order. New members are copied, as the keys
 * of a `ByteMap` are. A set that is made from two has the options of the first.
 *
 * @example
 * new ByteSet([utf8('a'), utf8('b'), utf8('a')]).size; // => 2
 */
export class ByteSet implements Iterable<ByteString> {
  /** @internal */
  private readonly members: ByteMap<undefined>;
  /** @internal */
  private readonly options: KeyOptions;

  constructor(members?: Iterable<ByteString> | null, { ignoreCase }: KeyOptions = {}) {
    this.options = { ignoreCase };
    this.members = new ByteMap(null, this.options);
    for (const member of members ?? []) this.add(member);
  }

  /** The number of members. */
  get size(): number {
    return this.members.size;
  }

  /** Whether `member` is present. */
  has(member: ByteString): boolean {
    return this.members.has(member);
  }

  /** Adds `member`, unless it is present. */
  add(member: ByteString): this {
    this.members.set(member, undefined);
    return this;
  }

  /** Removes `member`, and tells whether it was present. */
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

  /** The members, in insertion order. */
  keys(): IterableIterator<ByteString> {
    return this.members.keys();
  }

  /** The same as `keys`. */
  values(): IterableIterator<ByteString> {
    return this.keys();
  }

  /** Each member paired with itself, as in `Set`. */
  *entries(): IterableIterator<[ByteString, ByteString]> {
    for (const member of this) yield [member, member];
  }

  /** The members of either set. */
  union(other: ByteSet): ByteSet {
    return new ByteSet([...this, ...other], this.options);
  }

  /** The members of both sets. */
  intersection(other: ByteSet): ByteSet {
    return new ByteSet(
      [...this].filter((member) => other.has(member)),
      this.options,
    );
  }

  /** The members that `other` lacks. */
  difference(other: ByteSet): ByteSet {
    return new ByteSet(
      [...this].filter((member) => !other.has(member)),
      this.options,
    );
  }

  /** The members of exactly one set. */
  symmetricDifference(other: ByteSet): ByteSet {
    return this.difference(other).union(other.difference(this));
  }

  /** Whether `other` has every member. */
  isSubsetOf(other: ByteSet): boolean {
    return [...this].every((member) => other.has(member));
  }

  /** Whether this has every member of `other`. */
  isSupersetOf(other: ByteSet): boolean {
    return other.isSubsetOf(this);
  }

  /** Whether the sets share no member. */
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
  [INSPECT](): unknown {
    return new Set(this);
  }
}
