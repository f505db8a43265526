import {
  compare,
  modelOf,
  ONE,
  rational,
  SWAPPERS,
  toExactText,
  toFraction,
  type ExampleRequest,
  type NotionKey,
} from '../../engine';
import { ALGORITHMS, algorithmText } from '../algorithms';
import { arrowsShown, NOTIONS } from '../notions';
import { capitalised } from '../words';
import { namesOf } from './requests';

/** Whenever all of `given` hold, so does `gives`. */
interface Rule {
  readonly given: readonly NotionKey[];
  readonly gives: NotionKey;
  readonly reason: string;
}

function rulesFor({ setting, algorithm, agents, goods }: ExampleRequest): Rule[] {
  const rules: Rule[] = [];
  const add = (given: NotionKey[], gives: NotionKey, reason: string): void =>
    void rules.push({ given, gives, reason });
  if (algorithm)
    for (const key of algorithmText(algorithm, setting).meets)
      add([], key, `${ALGORITHMS[algorithm].name} guarantees ${NOTIONS[key].name}`);
  for (const [from, to] of arrowsShown(setting))
    add([from], to, `${NOTIONS[from].name} implies ${NOTIONS[to].name}`);
  if (goods < agents && modelOf(setting).monotone)
    add([], 'mms', 'with fewer goods than agents every maximin share is 0, so MMS holds');
  if (agents === 2) {
    for (const key of ['mms', 'pmms'] as const)
      add([key], 'gmms', `with two agents ${NOTIONS[key].name} is the same as GMMS`);
    if (modelOf(setting).additive) add(['prop'], 'ef', 'with two agents PROP is the same as EF');
    if (algorithm === 'gmms' && ['goods', 'chores', 'mixed'].includes(setting))
      add([], 'gmms', 'with two agents “I cut, you choose” is GMMS, so the search finds one');
  }
  if (agents === 3)
    add(
      ['pmms', 'mms'],
      'gmms',
      'with three agents PMMS and MMS together imply GMMS, as every group is a pair or everyone',
    );
  return rules;
}

/** Each notion that must hold, with the reasons that lead to it. Short chains are found first. */
function consequencesOf(request: ExampleRequest): Map<NotionKey, readonly string[]> {
  const known = new Map<NotionKey, readonly string[]>(request.holds.map((key) => [key, []]));
  const rules = rulesFor(request);
  for (;;) {
    const due = rules.filter(({ given, gives }) => !known.has(gives) && given.every((key) => known.has(key)));
    if (due.length === 0) return known;
    for (const { given, gives, reason } of due)
      if (!known.has(gives))
        known.set(gives, [...new Set(given.flatMap((key) => known.get(key) ?? [])), reason]);
  }
}

function argument(reasons: readonly string[], conclusion: string): string {
  return [...reasons, conclusion].map((text) => `${capitalised(text)}.`).join(' ');
}

function swapObstacle({ setting, algorithm, agents, goods }: ExampleRequest, swap: number): string | null {
  if (!algorithm) return 'Only an algorithm’s run has swaps.';
  if (algorithm === 'ordered') return `${ALGORITHMS.ordered.name} swaps only ranks, never bundles of goods.`;
  if (!SWAPPERS.includes(algorithm)) return `${ALGORITHMS[algorithm].name} never swaps bundles.`;
  if (agents < swap) return `A ${swap}-way swap needs at least ${swap} agents.`;
  return goods < swap && setting !== 'chores'
    ? `Nobody envies an empty bundle, so a ${swap}-way swap needs at least ${swap} goods.`
    : null;
}

/** Why no example can exist. Null promises nothing: only these known facts are tried. */
export function obstacleTo(request: ExampleRequest): string | null {
  const { setting, algorithm, fails, ratioWorseThan, swap, agents } = request;
  const known = consequencesOf(request);
  const [clash] = fails
    .flatMap((key) => (known.has(key) ? [{ key, reasons: known.get(key) ?? [] }] : []))
    .sort((a, b) => a.reasons.length - b.reasons.length);
  if (clash) return argument(clash.reasons, `so ${namesOf([clash.key])} cannot fail`);
  if (ratioWorseThan && !modelOf(setting).plainGoods) {
    const reasons = known.get('gmms');
    if (reasons)
      return argument(
        [...reasons, 'GMMS means a ratio of 1'],
        `so the ratio cannot pass ${toExactText(ratioWorseThan)}`,
      );
  } else if (ratioWorseThan) {
    const conclusion = `so the ratio cannot be below ${toExactText(ratioWorseThan)}`;
    const floors = [
      ['gmms', ONE, 'GMMS means a ratio of 1'],
      ['efl', rational(1n, 2n), 'EFL implies 1/2-GMMS'],
      ['ef1', rational(1n, BigInt(agents)), `with ${agents} agents EF1 implies 1/${agents}-GMMS`],
    ] as const;
    for (const [key, floor, reason] of floors) {
      const reasons = known.get(key);
      if (reasons && compare(ratioWorseThan, floor) <= 0) return argument([...reasons, reason], conclusion);
    }
    const promise = algorithm && ALGORITHMS[algorithm].leastRatio?.mms;
    if (promise && agents === 2 && compare(ratioWorseThan, promise) <= 0)
      return argument(
        [
          `${ALGORITHMS[algorithm].name} guarantees ${toFraction(promise)}-MMS`,
          'with two agents MMS is the same as GMMS',
        ],
        conclusion,
      );
    const floor = algorithm && ALGORITHMS[algorithm].leastRatio?.gmms;
    if (floor && compare(ratioWorseThan, floor) <= 0)
      return argument([`${ALGORITHMS[algorithm].name} guarantees ${toFraction(floor)}-GMMS`], conclusion);
  }
  return swap ? swapObstacle(request, swap) : null;
}
