import { ALGORITHMS } from '../../algorithms';
import { cellsOf, KINDS, totalOf, type ExperimentSettings, type Kind, type Tally } from '../../analysis';
import { countOf } from '../../engine';

export const KIND_NAMES: Record<Kind, string> = {
  gaussian: 'Gaussian',
  gaussian_sop: 'Gaussian, SOP',
  uniform: 'Uniform',
  uniform_sop: 'Uniform, SOP',
};

const figure = (number: number): string => number.toLocaleString('en');

function timeEach(milliseconds: number, count: number): string {
  const each = milliseconds / count;
  const [amount, unit] = each < 1 ? [each * 1000, 'µs'] : [each, 'ms'];
  return `${figure(Number(amount.toPrecision(2)))} ${unit}`;
}

/** How many instances have a GMMS allocation. */
export function existenceText({ count, found, none }: Tally): string {
  const open = count - found - none;
  let text = `A GMMS allocation was found for ${figure(found)} of ${countOf(count, 'instance')}`;
  if (none > 0) text += `; it is proved that there is none for ${figure(none)}`;
  if (open > 0) text += `; the search is undecided for ${figure(open)}`;
  return `${text}.`;
}

/** The search's time against Algorithm 1's, and with SOP against without. Null until the clock has seen both move. */
export function timingText(settings: ExperimentSettings, tallies: readonly Tally[]): string | null {
  const cells = cellsOf(settings);
  const [sop, plain] = [true, false].map((sameOrder) =>
    totalOf(tallies.filter((_, place) => KINDS[cells[place].kind].sameOrder === sameOrder)),
  );
  const { count, eflMilliseconds: efl, searchMilliseconds: search } = totalOf([sop, plain]);
  if (efl === 0 || sop.count === 0 || plain.count === 0) return null;
  return (
    `Algorithm 1 took ${timeEach(efl, count)} an instance. The search from its result took ${timeEach(search, count)}, ` +
    `${figure(Number((search / efl).toPrecision(2)))} times as long: ` +
    `${timeEach(sop.searchMilliseconds, sop.count)} with SOP and ${timeEach(plain.searchMilliseconds, plain.count)} without.`
  );
}

/** What was left open when an instance ran out of its budget. */
export function doubtsOf({ algorithm }: ExperimentSettings, { undecided, unproved }: Tally): string[] {
  return [
    undecided > 0 &&
      `The ratio is undecided for ${countOf(undecided, 'instance')}, so only bounds on the mean are known.`,
    unproved > 0 &&
      `${ALGORITHMS[algorithm].name} did not finish on ${countOf(unproved, 'instance')}; a mean marked ~ counts the best allocation found.`,
  ].filter((doubt) => doubt !== false);
}

/** Why these sizes make no experiment, or null if they do. */
export function sizeProblem({ agents, goods }: ExperimentSettings): string | null {
  for (const [name, [min, max]] of Object.entries({ agents, goods }))
    if (min > max) return `the ${name} run from ${min} down to ${max}; put the smaller number first`;
  return goods[1] < agents[0]
    ? `every size has fewer goods than agents; allow at least ${agents[0]} goods`
    : null;
}
