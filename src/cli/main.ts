#!/usr/bin/env node
import { InputError, quote } from '../engine';
import { UsageError, warn, type Command } from './command';
import { countCommand } from './count';
import { experimentCommand } from './experiment';
import { serveCommand } from './serve';
import { solveCommand } from './solve';
import { version } from '../../package.json';

/** Without one of these words first, the app is served. */
const COMMANDS = new Map<string, Command>([
  ['solve', solveCommand],
  ['count', countCommand],
  ['experiment', experimentCommand],
]);

function help(commands: readonly Command[]): string {
  const pages = commands.map(
    ({ usage, help: text }) => `maximin-lab ${usage}\n${text.replace(/^(?=.)/gm, '  ')}`,
  );
  return [...pages, 'maximin-lab --help | --version'].join('\n\n');
}

async function main(words: readonly string[]): Promise<void> {
  const named = COMMANDS.get(words[0]);
  const flags = words.slice(0, words.includes('--') ? words.indexOf('--') : undefined);
  if (flags.includes('--help') || flags.includes('-h') || words[0] === 'help')
    return console.log(help(named ? [named] : [serveCommand, ...COMMANDS.values()]));
  if (flags.includes('--version') || flags.includes('-v')) return console.log(version);
  if (named) return named.run(words.slice(1));
  if (words.length === 0 || words[0].startsWith('-')) return serveCommand.run(words);
  const commands = [...COMMANDS.keys()].join(', ');
  throw new UsageError(`${quote(words[0])} is not a command; the commands are ${commands}`);
}

// A reader such as `head` may leave before the output ends. That is no fault, and must not hide one.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  warn(`maximin-lab: ${error.message}`);
  if (error instanceof UsageError) warn('See maximin-lab --help.');
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
