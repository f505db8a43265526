import { spawnSync } from 'node:child_process';

/** @param {string} command */
export function succeeds(command) {
  return spawnSync(command, { shell: true, stdio: 'inherit', timeout: 900_000 }).status === 0;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
