import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { env, run } from './shell.js';

const manifestIn = (tarball) =>
  JSON.parse(run('.', 'tar', '-xzOf', tarball, 'package/package.json'));

/**
 * Creates a project in `folder`, and installs `specs` in it with npm. The `@bytestring` packages come from a
 * local registry that has only `tarballs`.
 */
export async function installFromRegistry(folder, tarballs, ...specs) {
  const manifests = tarballs.map(manifestIn);
  const server = createServer(({ url }, response) => {
    const path = decodeURIComponent(url.slice(1));
    if (path.endsWith('.tgz')) return response.end(readFileSync(tarballs[parseInt(path)]));
    const versions = manifests
      .map((manifest, i) => ({ ...manifest, dist: { tarball: `${origin}/${i}.tgz` } }))
      .filter(({ name }) => name === path)
      .map((manifest) => [manifest.version, manifest]);
    response.end(JSON.stringify({ name: path, versions: Object.fromEntries(versions) }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  const flags = ['--no-audit', '--noproxy=127.0.0.1', `--@bytestring:registry=${origin}`];
  try {
    await promisify(execFile)('npm', ['install', ...flags, ...specs], { cwd: folder, env });
  } finally {
    server.close();
  }
  return folder;
}
