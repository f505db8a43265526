// npm runs this when it packs, when it installs from a git URL or a folder, and after a plain install in a checkout.
// Only the last has no use for a build. Like install.mjs, it keeps to syntax that an old Node can parse.
import './check-node.mjs';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join, sep } from 'node:path';

const { env } = process;
const here = process.cwd();
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
const isGitClone = basename(here).startsWith('git-clone');
const startedHere = `${env.INIT_CWD}${sep}`.startsWith(`${here}${sep}`);
const isPacking = ['pack', 'publish', 'link'].includes(env.npm_command || '');

/**
 * For a global install from git, npm links its temporary clone into the global folder, unpacks the package through
 * that link, and deletes the clone. A real folder in place of the link keeps the package.
 */
function replaceTemporaryLink() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const target = join(env.npm_config_global_prefix || '', modules, 'maximin-lab');
  if (!existsSync(target) || realpathSync(target) !== realpathSync(here)) return;
  unlinkSync(target);
  mkdirSync(target);
}

function build() {
  // The build tools belong in this folder, whatever was asked of the outer command.
  const local = { npm_config_global: 'false', npm_config_location: 'project', npm_config_dry_run: 'false' };
  // Standard output is kept for npm, which prints the tarball's name there.
  const { status } = spawnSync('node tools/install.mjs && npm run build', {
    shell: true,
    env: { ...env, ...local },
    stdio: [0, 2, 2],
  });
  if (status !== 0) process.exit(1);
}

// In a clone, npm first installs the tools, which starts here, and then runs this again before it packs.
if (isGitClone ? !startedHere : !startedHere || isGlobal || isPacking) {
  build();
  if (isGitClone && isGlobal) replaceTemporaryLink();
}
