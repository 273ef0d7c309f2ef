import workspace from '@bytestring/config/vitest';

/** These only read files or run compilers, so the other Node versions of the matrix would repeat them. */
const INDEPENDENT_OF_NODE = ['api-report', 'bundle', 'declarations', 'dependencies', 'workflow'];

export default (environment) => {
  const config = workspace(environment);
  if (process.env.BYTESTRING_NODE)
    config.test.exclude.push(...INDEPENDENT_OF_NODE.map((name) => `test/${name}.test.ts`));
  // Unlike the libraries' slow tests, these need little memory, so two files can run at once.
  if (environment.mode === 'slow')
    Object.assign(config.test, { fileParallelism: true, maxWorkers: 2 });
  return config;
};
