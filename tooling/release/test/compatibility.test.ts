import { runModule } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';

describe.each([
  [
    'BYTESTRING_DEP001',
    "import { pack } from '@bytestring/char8/legacy';",
    "pack('\\u010a\\u{1f63b}').toJSON()",
    'Cjs=',
  ],
  [
    'BYTESTRING_DEP002',
    "import * as N from '@bytestring/numeric-read/legacy';",
    "[N.readInt8(utf8('200')).value, N.readWord(utf8('18446744073709551617')).value].join()",
    '-56,1',
  ],
  [
    'BYTESTRING_DEP003',
    "import { hGetLine } from '@bytestring/line-io/legacy'; import { ReaderSync } from '@bytestring/line-io';",
    "hGetLine(new ReaderSync(utf8('a\\r\\n'))).length",
    '2',
  ],
])('%s', (code, imports, call, result) => {
  const run = (...flags) =>
    runModule(
      `import { utf8 } from '@bytestring/bytes-core'; ${imports} ${call}; console.log(String(${call}));`,
      flags,
    );

  it('keeps the old behaviour, and warns once', () => {
    const { stdout, stderr } = run();
    expect([stdout.trim(), stderr.split(`[${code}] DeprecationWarning`).length - 1]).toEqual([
      result,
      1,
    ]);
  });

  it("obeys Node's flags", () => {
    expect(run('--no-deprecation')).toMatchObject({ status: 0, stderr: '' });
    expect(run('--throw-deprecation')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(code),
    });
  });
});

it('passes values between two copies of each package', () => {
  const { stderr, stdout } = runModule(`
    import { createRequire } from 'node:module';
    const names = ['bytes-core', 'bytes-core/short', 'bytes-core/collections', 'bytes-lazy', 'builder', 'line-io', 'text-convert'].map((name) => '@bytestring/' + name);
    const [B, S, { ByteMap }, L, Bd, IO, T] = await Promise.all(names.map((name) => import(name)));
    const [B2, S2, , L2, Bd2, , T2] = names.map(createRequire(process.cwd() + '/'));
    const theirs = B2.utf8('xa\\nb').slice(1);
    const lazy = L2.map(L2.append(theirs, theirs), (byte) => byte);
    let error;
    try { B2.hex('z'); } catch (thrown) { error = thrown; }
    console.log(JSON.stringify([
      B.ByteString !== B2.ByteString,
      theirs instanceof B.ByteString && B.utf8('a\\nb').equals(theirs),
      new ByteMap([[B.utf8('a\\nb'), true]]).get(theirs),
      S.equals(S2.toShort(theirs), S.toShort(theirs)),
      L.count(L.append(lazy, L2.empty), 10) === 2,
      String(Bd.concat([Bd2.intDec(1), Bd2.lazyByteString(lazy)])) === '1a\\nba\\nb',
      [...IO.linesSync(lazy)].length === 3,
      T.asString(T2.asLazyText(theirs)) === 'a\\nb',
      B.isByteStringError(error, 'INVALID_ENCODING'),
    ]));`);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(Array(9).fill(true));
});
