// Stops with a plain message on a Node that the build tools cannot run on. Its syntax is old enough for Node 12.
import { readFileSync } from 'node:fs';

/** @type {string} */
const range = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).engines.node;
const [major, minor] = process.versions.node.split('.').map(Number);

const choices = range.split('||').map((choice) => {
  const [first, least] = choice
    .replace(/[^\d.]/g, '')
    .split('.')
    .map(Number);
  const open = choice.includes('>=');
  return {
    met: major === first ? minor >= least : open && major > first,
    words: open ? `${first}.${least} or later` : `${first}.${least} or a later ${first}`,
  };
});

if (!choices.some(({ met }) => met)) {
  const needed = choices.map(({ words }) => words).join(', or ');
  console.error(`Maximin Lab needs Node ${needed}. This is Node ${process.versions.node}.`);
  console.error('Install a current one from https://nodejs.org, and run the command again.');
  process.exit(1);
}
