// Adds a list of inputs to an aggregator. The calling thread goes through them in order, and takes the part of another
// thread in place of its files, so the result and the errors do not depend on the threads.
import { CALLING_THREAD, claim, newOwners } from './claims.js';
import { type ListJob, type ListPart, readListParts } from './list-parts.js';
import { addInput, closeAll, type Entry } from './one-input.js';
import type { Reading } from './reading.js';
import { SummaryWorkers } from './summary-workers.js';
import { syntaxIn, THREAD_COST, threadsFor } from './threads.js';

/** Opening a file and detecting its dialect cost about as much as reading this many bytes. */
const FILE_COST = 250_000;
/** A compressed byte costs about as much as this many others. */
const COMPRESSED_COST = 20;

const costOf = ({ name = '', size }: Entry): number =>
  FILE_COST + size * (/\.(gz|zst)$/i.test(name) ? COMPRESSED_COST : 1);

/** A file that keeps several threads busy by itself is divided into ranges instead. */
const isShared = (entry: Entry): boolean =>
  entry.size > 0 && (entry.size < 4 * THREAD_COST || costOf(entry) > FILE_COST + entry.size);

function threadsForList(entries: readonly Entry[], { dialect, threads }: Reading): number {
  // With a year, each file goes on from the one before.
  if (dialect.year !== undefined) return 1;
  // None of these can be sent to another thread.
  if (dialect.mapHeader ?? dialect.onHeader ?? typeof dialect.encoding === 'object') return 1;
  const shared = entries.filter(isShared);
  const cost = shared.reduce((sum, entry) => sum + costOf(entry), 0);
  return Math.max(Math.min(threadsFor(cost, threads, cost / THREAD_COST), shared.length), 1);
}

/** Returns the number of lines. */
export async function addInputs(entries: readonly Entry[], reading: Reading): Promise<number> {
  const { aggregator, dialect, sniffs, progressCounter, pacer } = reading;
  const threads = threadsForList(entries, reading);
  const paths = entries.map((entry) => (threads > 1 && isShared(entry) ? entry : undefined));
  const owners = newOwners(entries.length);
  paths.forEach((path, i) => (path && i > 0) || claim(owners, i, CALLING_THREAD));
  const job: ListJob = {
    ...{ paths, owners, sniffs, progressCounter },
    query: aggregator.query,
    dialect: { ...syntaxIn(dialect), encoding: dialect.encoding, where: undefined },
  };
  const workers = new SummaryWorkers<ListPart>();
  let parts: ListPart[] | undefined;
  let lines = 0;
  try {
    workers.assign(job, threads);
    for (let i = 0; i < entries.length;) {
      if (!parts && !claim(owners, i, CALLING_THREAD) && owners[i] !== CALLING_THREAD) {
        const own = await readListParts(job, CALLING_THREAD, pacer);
        parts = [...own, ...(await workers.parts(owners, dialect.signal))];
      }
      const part = parts?.find(({ start }) => start === i);
      if (part && aggregator.merge(part.aggregator, 0)) {
        lines += part.lines;
        i = part.end;
      } else {
        const alone = paths[i] && !parts ? { ...reading, threads: 1 } : reading;
        lines += await addInput(entries[i++]!, alone);
      }
    }
    return lines;
  } catch (error) {
    await closeAll(entries);
    throw error;
  } finally {
    workers.stop();
  }
}
