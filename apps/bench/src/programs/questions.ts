// DuckDB's side of the questions about a log. questions.js JOB SIDE FILE runs one, and prints its answer.
import { duckDb, runProgram } from './common.js';

await runProgram({
  percentile: {
    duckdb: (path) =>
      duckDb(path, 'req.url', 'responseTime', `read_json('${path}') WHERE level = 30`, [
        'quantile_cont(responseTime, 0.95)',
      ]),
  },
});
