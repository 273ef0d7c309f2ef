// Whole programs on structured logs, each beside what a user would write instead.
// logs.js JOB SIDE FILE runs one, and prints its answer.
import { add, digest, ours, type Programs, readline, runProgram } from './common.js';

interface Request {
  req: { url: string };
  res: { statusCode: number };
  responseTime: number;
}

const PATTERN =
  '$host $remote_addr - $remote_user [$time_local] "$request" $status $body_bytes_sent "$http_referer" "$http_user_agent" rt=$request_time';

const PROGRAMS: Programs = {
  requests: {
    async ours(path) {
      const { forEachRecordSync, file, jsonLines, text, int, double } = await ours();
      const columns = {
        url: text('req.url'),
        status: int('res.statusCode'),
        responseTime: double(),
      };
      forEachRecordSync(
        file(path),
        columns,
        ({ url, status, responseTime }) => status > 0 && add(url, responseTime),
        jsonLines,
      );
      return digest();
    },
    async readline(path) {
      await readline(path, (line) => {
        const { req, res, responseTime } = JSON.parse(line) as Request;
        if (res.statusCode > 0) add(req.url, responseTime);
      });
      return digest();
    },
  },
  events: {
    async ours(path) {
      const { forEachRecordSync, file, jsonLines, text, int } = await ours();
      forEachRecordSync(
        file(path),
        { place: text(), ms: int() },
        ({ place, ms }) => add(place, ms),
        jsonLines,
      );
      return digest();
    },
    async readline(path) {
      await readline(path, (line) => {
        const { place, ms } = JSON.parse(line) as { place: string; ms: number };
        add(place, ms);
      });
      return digest();
    },
  },
  logfmt: {
    async ours(log) {
      const { forEachRecordSync, file, logfmt, text, int } = await ours();
      forEachRecordSync(
        file(log),
        { path: text(), ms: int() },
        ({ path, ms }) => add(path, ms),
        logfmt,
      );
      return digest();
    },
    async readline(log) {
      await readline(log, (line) =>
        add(/ path=(\S+)/.exec(line)![1]!, Number(/ ms=(\d+)/.exec(line)![1])),
      );
      return digest();
    },
  },
  pattern: {
    async ours(log) {
      const { forEachRecordSync, file, logFormat, text, double } = await ours();
      const columns = { path: text(), seconds: double('request_time') };
      forEachRecordSync(
        file(log),
        columns,
        ({ path, seconds }) => add(path, seconds),
        logFormat(PATTERN),
      );
      return digest();
    },
    async readline(log) {
      await readline(log, (line) => {
        const [, path, seconds] = /"\w+ (\S+) [^"]*" \d+ \S+ "[^"]*" "[^"]*" rt=(\S+)/.exec(line)!;
        add(path!, Number(seconds));
      });
      return digest();
    },
  },
};

await runProgram(PROGRAMS);
