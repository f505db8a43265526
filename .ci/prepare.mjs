// npm runs this when it packs, when it installs from a git URL or a folder, and after a plain install in a checkout.
// Only the last has no use for a build.
import { spawnSync } from 'node:child_process';
import { sep } from 'node:path';

const { INIT_CWD = '', npm_command: command = '', npm_config_global: isGlobal } = process.env;
const inCheckout = `${INIT_CWD}${sep}`.startsWith(`${process.cwd()}${sep}`);

if (!inCheckout || isGlobal === 'true' || ['pack', 'publish', 'link', 'run-script'].includes(command)) {
  // The build tools belong in this folder, whatever was asked of the outer command.
  const env = {
    ...process.env,
    npm_config_global: 'false',
    npm_config_location: 'project',
    npm_config_dry_run: 'false',
  };
  // Standard output is kept for npm, which prints the tarball's name there.
  const { status } = spawnSync('node .ci/install.mjs && npm run build', {
    shell: true,
    env,
    stdio: [0, 2, 2],
  });
  process.exit(status ?? 1);
}
