import * as P from '@bytestring/prelude';

export interface LogReport {
  readonly requests: number;
  readonly serverErrors: number;
  readonly busiest: readonly (readonly [path: string, hits: number])[];
  /** The numbers of the lines that are not in the Common Log Format. */
  readonly malformed: readonly number[];
}

/** Reads lines such as `… "GET /path HTTP/1.1" 200 512`. */
export async function analyseLog(log: P.Source): Promise<LogReport> {
  const hits = new P.ByteMap<{ count: number }>();
  const malformed: number[] = [];
  let serverErrors = 0;

  const lines = await P.forEachLine(log, (line, number) => {
    const [, request, response] = P.split(line, '"');
    const path = request && P.words(request)[1];
    const status = response && P.readInt(P.strip(response));
    if (!path || !status) {
      malformed.push(number);
      return;
    }
    hits.getOrInsertComputed(P.breakOn(path, '?')[0], () => ({ count: 0 })).count++;
    if (status.value >= 500) serverErrors++;
  });

  const ranked = [...hits].sort(([a, x], [b, y]) => y.count - x.count || P.compare(a, b));
  const busiest = ranked.slice(0, 3).map(([path, { count }]) => [String(path), count] as const);
  return { requests: lines - malformed.length, serverErrors, busiest, malformed };
}
