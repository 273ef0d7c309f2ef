import shared from '@bytestring/config/vitest';
import { mergeConfig } from 'vitest/config';

// test/call.ts mocks the standard streams, and a mock holds only for the test file that loaded it.
// So each file needs modules of its own, or a subcommand that loads late would miss the mock.
export default (env) => mergeConfig(shared(env), { test: { isolate: true } });
