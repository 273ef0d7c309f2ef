// Runs when npm installs this repository from git, and builds `apps/bytestring`, which the root's manifest points to. It
// runs before the install, so it cannot use any dependency.
import { execSync } from 'node:child_process';
import * as fs from 'node:fs';

const PACKAGE = 'apps/bytestring';

// npm runs this twice in its temporary clone: as it installs there, with this variable set, and then
// as it packs. The first run leaves a marker file for the second.
const IS_TEMPORARY = '_PACOTE_NO_PREPARE_' in process.env;
const DONE = 'node_modules/.built';

// pnpm runs this too, in a checkout, where there is nothing to do.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/') && !fs.existsSync(DONE)) {
  // The outer install's settings would send these commands' work to its own destination.
  const inherited = /^npm_config_(global|prefix|call|package|location)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  const run = (command) => execSync(command, { env, stdio: 'inherit' });
  const { packageManager } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  // Only a checkout needs the benchmarks' peers, the browser driver and the release tools.
  const filter = IS_TEMPORARY ? `--filter "{${PACKAGE}}..."` : '';
  fs.rmSync('node_modules', { recursive: true, force: true });
  run(`npx -y ${packageManager} install --frozen-lockfile --prod=false ${filter}`);
  run(`node tooling/config/build-packages.js ${PACKAGE}`);
  if (IS_TEMPORARY) fs.writeFileSync(DONE, '');
}
