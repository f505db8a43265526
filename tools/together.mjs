// Runs the named npm scripts at the same time, and fails if any of them does.
import { spawn } from 'node:child_process';

for (const script of process.argv.slice(2))
  spawn(`npm run ${script}`, { shell: true, stdio: 'inherit' }).on('exit', (code) => {
    if (code === 0) return;
    process.exitCode = 1;
    process.once('exit', () => console.error(`npm run ${script} failed.`));
  });
