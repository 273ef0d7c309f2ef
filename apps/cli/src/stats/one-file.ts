import * as B from '@bytestring/bytes-core';
import {
  type Dialect,
  type GroupCount,
  type RecordError,
  summarize,
  type Summary,
} from '@bytestring/records';
import { file } from '@bytestring/line-io/node';
import { summarizeFile } from '@bytestring/records/node';
import { MissingFieldError } from '../errors.js';
import { type Content, contentOf } from '../input/content.js';
import { HEAD_SIZE, isEmpty } from '../input/detection.js';
import { formatName, isKeyed } from '../input/formats.js';
import { openInput, readerOf } from '../input/open.js';
import { withProgress } from '../output/progress.js';
import { invalidRowsText, noticeText, badRowError, translateError } from '../input/advice.js';
import { type Job, type Plan, planOf } from './plan.js';
import { textColumnError } from './suggestion.js';

export interface Outcome extends Pick<Plan, 'request' | 'names' | 'timeName' | 'notices'> {
  readonly summary: Summary<GroupCount>;
}

async function runPlan(
  plan: Plan,
  content: Content,
  { path, given, options }: Job,
): Promise<Outcome> {
  const isWebLog =
    !options.logFormat && /^(access-log|log-pattern)$/.test(formatName(plan.dialect) ?? '');
  const query = { ...plan.query, skipInvalid: options.skipInvalid };
  const onInvalid = (error: RecordError): void => {
    throw textColumnError(error, plan, path, options) ?? badRowError(error, given, isWebLog);
  };
  const summary = await withProgress(content, (onBytes) => {
    const dialect: Dialect = {
      ...plan.dialect,
      onInvalid,
      onProgress: ({ bytes }) => onBytes(bytes),
    };
    return content.regular
      ? summarizeFile(content.regular, query, { ...dialect, threads: options.threads })
      : summarize(plan.source, query, dialect);
  });

  const notices = [
    ...plan.notices,
    ...summary.notices.map((notice) =>
      notice.option === 'onInvalid'
        ? invalidRowsText(notice, summary, given)
        : noticeText(notice, plan.dialect, given),
    ),
  ];
  return { ...plan, summary, notices };
}

/** Returns `undefined` for an empty file. */
export async function summarizeOne(job: Job): Promise<Outcome | undefined> {
  const content = contentOf(openInput(job.path));
  // A regular file can be read twice, so it needs no reader to buffer its start.
  const reader = content.regular ? undefined : readerOf(content.source);
  let plan: Plan | undefined;
  try {
    const head = reader
      ? B.copy(await reader.peek(HEAD_SIZE))
      : B.concat([...file(content.regular!, { end: HEAD_SIZE })]);
    if (isEmpty(head)) return undefined;
    plan = await planOf({ source: reader ?? content.source, head }, job);
    return await runPlan(plan, content, job);
  } catch (error) {
    if (plan && isKeyed(plan.dialect) && B.isByteStringError(error, 'OUT_OF_RANGE'))
      throw new MissingFieldError(`N${(error as RecordError).problem.slice(1)}.`);
    throw translateError(error, job.given);
  } finally {
    await reader?.close();
  }
}
