import { toStringLossy } from '@bytestring/bytes-core';
import { checkString, invalidArgument } from '@bytestring/bytes-core/extend';
import type { Dialect } from '../../dialect.js';
import { excerpt, type RowProblem } from '../../errors.js';
import type { Format, FormatInput } from '../../scan/format.js';
import { KernelModule } from '../../scan/kernel/module.js';
import type { RawRecord } from '../../scan/raw-record.js';
import type { Window } from '../../scan/window.js';
import { pathOf } from '../json-lines/paths.js';
import { TOO_DEEP } from '../json-lines/scanner.js';
import { JsonSplitter } from '../json-lines/splitter.js';
import type { KeyedKernel } from '../keyed/splitter.js';
import { BINARY } from './binary.generated.js';
import { cutShort, tooDeep } from './document.js';
import { ElementScan } from './element.js';
import { ArrayScanner, unexpected } from './scanner.js';

const module = /* @__PURE__ */ new KernelModule<KeyedKernel>(BINARY);

class ArraySplitter extends JsonSplitter {
  /** Only the start of the document shows where its elements are. */
  override readonly shape = undefined;

  constructor(
    input: FormatInput,
    private readonly pointer: string,
  ) {
    super(input, module);
  }

  createScanner(window: Window, line: number, linesToSkip: number): ArrayScanner {
    return new ArrayScanner(window, this.pointer, this.input.options.maxLength, line, linesToSkip);
  }

  endOfRecord(data: Uint8Array, start: number, end: number): number {
    const scan = new ElementScan();
    scan.run(data, start, end);
    return start + scan.length;
  }

  /** Nothing shows where the next element starts after bad syntax, so that ends the reading. */
  protected override notJson({ text, line }: RawRecord, expected: string, at: number): RowProblem {
    if (expected === TOO_DEEP) return tooDeep();
    const lineEnds = toStringLossy(text.slice(0, at)).match(/\r\n?|\n/g)?.length ?? 0;
    const problem =
      at < text.length ? unexpected(expected, excerpt(text.slice(at))) : cutShort(expected);
    return { ...problem, line: line + lineEnds };
  }
}

export const jsonArrayFormat = (pointer: string): Format => ({
  name: 'json-array',
  definition: pointer,
  mayAddColumns: true,
  open: (input) => new ArraySplitter(input, pointer),
});

/**
 * Returns the dialect of one JSON array of any size, whose elements are the records. It is the whole document, or
 * the value at a JSON Pointer such as `/data`. Columns are named as in `jsonLines`. The whole document is validated,
 * so a file that is cut short throws after its whole elements. The record writers accept this dialect too.
 *
 * @example
 * const dump = utf8('{"page":1,"data":[{"id":7},{"id":8}]}');
 * [...recordsSync(dump, { id: int() }, jsonArray('/data'))]; // => [{ id: 7 }, { id: 8 }]
 */
export function jsonArray(pointer = ''): Dialect {
  if (checkString(pointer, 'jsonArray') !== '' && !pointer.startsWith('/'))
    throw invalidArgument('jsonArray', 'a JSON Pointer, such as "/data"', pointer);
  pathOf(pointer);
  return { format: jsonArrayFormat(pointer) };
}
