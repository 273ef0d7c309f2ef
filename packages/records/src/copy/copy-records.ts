import {
  checkChoice,
  checkOptions,
  checkSize,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { type Source, type Target, Writer } from '@bytestring/line-io';
import { abortable } from '@bytestring/line-io/extend';
import { checkField } from '../column.js';
import { isRecordInput, type RecordInput } from '../read/inputs.js';
import { encoderOf } from '../write/choice.js';
import { UNBUFFERED } from '../write/output-buffer.js';
import { Copier } from './copier.js';
import { CopyInputs } from './inputs.js';
import type { CopyOptions } from './options.js';

const OPTIONS: OptionNames<CopyOptions> = {
  columns: true,
  from: true,
  to: true,
  limit: true,
  inferTypes: true,
  onColumns: true,
};

/** Large enough to hide a round trip through the thread pool. */
const BATCH_SIZE = 524_288;

function checkCopyOptions(options: CopyOptions): CopyOptions {
  const { columns, to = {}, limit, inferTypes } = checkOptions(options, OPTIONS, 'copyRecords');
  if (columns !== undefined && !(Array.isArray(columns) && columns.length > 0))
    throw invalidArgument('columns', 'an array of at least one name or position', columns);
  options.columns?.forEach((column) => checkField(column, 'columns'));
  checkSize(limit ?? 0, 0, 'limit');
  checkChoice(inferTypes, [true, false, undefined], 'inferTypes');
  encoderOf([], to);
  return options;
}

const listOf = (source: Source | readonly RecordInput[]): readonly RecordInput[] =>
  Array.isArray(source) && isRecordInput(source[0])
    ? (source as RecordInput[])
    : [{ source: source as Source }];

/**
 * Copies rows from one dialect to another, closes the target, and returns how many rows there were. Values keep
 * their text, and JSON values keep their types. It makes no strings or objects, and runs in constant memory.
 *
 * `source` may also be a list of inputs, whose columns are matched by name. If anything fails, the target gets the
 * rows before the failure and is then aborted, so a file keeps its old content.
 *
 * @example
 * const { readable, writable } = new TransformStream<Uint8Array>();
 * const lines = new Response(readable).text();
 * await copyRecords(utf8('id;city\n007;Oslo\n'), writable, { to: jsonLines }); // => 1
 * await lines; // => '{"id":"007","city":"Oslo"}\n'
 */
export async function copyRecords(
  source: Source | readonly RecordInput[],
  target: Target,
  options: CopyOptions = {},
): Promise<number> {
  const writer = new Writer(target, UNBUFFERED);
  let inputs: CopyInputs | undefined;
  let copier: Copier | undefined;
  // One write is in progress while the next block is encoded.
  let writing = Promise.resolve();
  const send = async (): Promise<void> => {
    for (const batch of copier?.take() ?? []) {
      await abortable(writing, options.from?.signal);
      (writing = writer.write(batch)).catch(() => undefined);
    }
  };
  const sendAll = (): Promise<void> => send().then(() => abortable(writing, options.from?.signal));
  try {
    inputs = new CopyInputs(listOf(source), checkCopyOptions(options));
    copier = new Copier(options, target);
    await copier.prepare(inputs);
    await inputs.read(async (block, parser) => {
      copier!.add(block, parser);
      // A stream may go quiet after any block, but a file is worth writing in large batches.
      if (inputs!.hasStream || copier!.bufferedLength >= BATCH_SIZE) await send();
      return !copier!.isFull;
    });
    copier.finish();
    await sendAll();
  } catch (error) {
    await inputs?.close();
    await Promise.resolve()
      .then(() => (copier?.releaseHeldRows(), sendAll()))
      .catch(() => undefined);
    await writer.abort(error);
    throw error;
  }
  await writer.close();
  return copier.rows;
}
