import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { Field } from '../../column.js';
import { decodeKey } from '../../scan/strings.js';
import type { Format, FormatInput, Split } from '../../scan/format.js';
import { KernelModule } from '../../scan/kernel/module.js';
import type { RawRecord, Span } from '../../scan/raw-record.js';
import type { Dialect } from '../../dialect.js';
import { type DeferredProblem, invalidEncoding, type RowProblem } from '../../errors.js';
import { flatTree, type KeyNode } from '../keyed/key-tree.js';
import { type KeyedKernel, KeyedSplitter, MAX_KEYS } from '../keyed/splitter.js';
import { BINARY } from './binary.generated.js';
import { forEachPair } from './pairs.js';

const module = /* @__PURE__ */ new KernelModule<KeyedKernel>(BINARY);

function treeOf(fields: readonly Field[], keys: readonly string[]): KeyNode {
  const position = fields.find((field) => typeof field === 'number');
  if (position !== undefined)
    throw invalidArgument('A column', 'a key, because logfmt has no positions', position);
  return flatTree([...(fields as string[]), ...keys]);
}

/** If a key is repeated, its last value is used. */
class LogfmtSplitter extends KeyedSplitter {
  constructor(input: FormatInput) {
    super(input, treeOf, module);
  }

  namesIn(record: ByteString): string[] {
    const names = new Set<string>();
    forEachPair(record, (key) => {
      if (names.size < MAX_KEYS) names.add(toStringLossy(key));
    });
    return [...names];
  }

  protected splitWanted({ text }: RawRecord): Split {
    const values: (Span | undefined)[] = [];
    const problem = forEachPair(text, (key, value) => {
      const node = this.tree.keys.get(decodeKey(key)!);
      if (node) values[node.slots[0]!] = value;
    });
    return problem ?? values;
  }

  protected splitAll({ text }: RawRecord): Map<string, Span> | RowProblem | DeferredProblem {
    const values = new Map<string, Span>();
    let badKey: RowProblem | undefined;
    const problem = forEachPair(text, (key, value) => {
      const name = decodeKey(key);
      if (name === undefined) badKey ??= invalidEncoding(key, 'utf-8');
      else if (values.size <= MAX_KEYS) values.set(name, value);
    });
    return problem ?? badKey ?? values;
  }
}

export const logfmtFormat: Format = {
  name: 'logfmt',
  mayAddColumns: true,
  open: (input) => new LogfmtSplitter(input),
};

/**
 * The dialect of logfmt, in which each line has `key=value` pairs. A column's name is a key. An absent key
 * is a missing value, and a key without a value is the empty string.
 *
 * @example
 * const log = utf8('level=info msg="request done" ms=12\n');
 * [...recordsSync(log, { msg: text(), ms: int() }, logfmt)]; // => [{ msg: 'request done', ms: 12 }]
 */
export const logfmt: Dialect = { format: logfmtFormat };
