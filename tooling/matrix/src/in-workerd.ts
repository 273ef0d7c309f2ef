// Runs the cases as the test handler of a Cloudflare Worker, and prints the outcome as JSON.
import { runCases } from './cases.js';

export default {
  async test(_: unknown, vectors: Record<string, string>): Promise<void> {
    console.log(JSON.stringify(await runCases((name) => Promise.resolve(vectors[name]!))));
  },
};
