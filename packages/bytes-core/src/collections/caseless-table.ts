import type { ByteString } from '../type/byte-string.js';
import { detach } from '../type/memory.js';
import { some } from '../operations/predicates.js';
import { map } from '../operations/transforms.js';
import { type Entry, Table } from './table.js';

const isUpper = (byte: number): boolean => byte >= 0x41 && byte <= 0x5a;
const toLower = (byte: number): number => (isUpper(byte) ? byte + 0x20 : byte);

const lowerCased = (key: ByteString): ByteString => (some(key, isUpper) ? map(key, toLower) : key);

/** A table that stores each key in lower case, and also remembers the spelling with which it was added. */
export class CaselessTable<V> extends Table<V> {
  private readonly spellings = new WeakMap<Entry<V>, ByteString>();

  override find(key: ByteString): Entry<V> | undefined {
    return super.find(lowerCased(key));
  }

  override findOrInsert(key: ByteString): Entry<V> {
    const { size } = this.entries;
    const entry = super.findOrInsert(lowerCased(key));
    if (this.entries.size > size && !entry.key.equals(key))
      this.spellings.set(entry, detach(key.data, key.start, key.length));
    return entry;
  }

  override keyOf(entry: Entry<V>): ByteString {
    return this.spellings.get(entry) ?? entry.key;
  }
}
