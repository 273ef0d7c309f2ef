import * as B from '@bytestring/bytes-core';
import {
  type Dialect,
  type GroupCount,
  type RecordError,
  summarize,
  type Summary,
} from '@bytestring/records';
import { summarizeFile } from '@bytestring/records/node';
import { sniffBom } from '@bytestring/text-convert';
import { type Content, contentOf } from '../input/content.js';
import { HEAD_SIZE } from '../input/detection.js';
import { openInput, readerOf } from '../input/open.js';
import { withProgress } from '../output/progress.js';
import { plural } from '../output/wording.js';
import { badRowText, noticeText, refusalOf, translated } from './advice.js';
import { type Job, type Plan, planOf } from './plan.js';
import { refusalOfText } from './suggestion.js';

export interface Outcome extends Pick<Plan, 'request' | 'names' | 'notices'> {
  readonly summary: Summary<GroupCount>;
}

const isEmpty = (head: B.ByteString): boolean =>
  head.length < HEAD_SIZE &&
  B.every(B.drop(head, sniffBom(head)?.length ?? 0), (byte) => byte === 0x0a || byte === 0x0d);

async function carryOut(
  plan: Plan,
  content: Content,
  { path, given, options }: Job,
): Promise<Outcome> {
  let skipped = 0;
  let firstSkipped: RecordError | undefined;
  const onInvalid = (error: RecordError): void => {
    const refusal = refusalOf(error, given, options.skipInvalid ?? false);
    if (refusal) throw refusalOfText(error, plan, path, options) ?? refusal;
    skipped++;
    firstSkipped ??= error;
  };
  const summary = await withProgress(content, (onBytes) => {
    const dialect: Dialect = {
      ...plan.dialect,
      onInvalid,
      onProgress: ({ bytes }) => onBytes(bytes),
    };
    return content.regular
      ? summarizeFile(content.regular.path, plan.query, { ...dialect, threads: options.threads })
      : summarize(plan.source, plan.query, dialect);
  });

  const notices = [
    ...plan.notices,
    ...summary.notices.map((notice) => noticeText(notice, plan.dialect, given)),
  ];
  if (firstSkipped)
    notices.push(
      `Skipped ${plural(skipped, 'invalid row')}, first on line ${firstSkipped.line}: ${badRowText(firstSkipped, given)}`,
    );
  return { ...plan, summary, notices };
}

/** `undefined` for an empty file. */
export async function summarizeOne(job: Job): Promise<Outcome | undefined> {
  const content = contentOf(openInput(job.path));
  const reader = readerOf(content.source);
  try {
    const head = B.copy(await reader.peek(HEAD_SIZE));
    if (isEmpty(head)) return undefined;
    return await carryOut(await planOf({ source: reader, head }, job), content, job);
  } catch (error) {
    throw translated(error, job.given);
  } finally {
    await reader.close();
  }
}
