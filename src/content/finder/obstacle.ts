import { ALGORITHMS } from '../../algorithms';
import { algorithmText } from '../../algorithms/explanations';
import type { ExampleRequest } from '../../analysis';
import { compare, modelOf, toExactText, toFraction, type Rational } from '../../engine';
import { capitalised } from '../../explain/words';
import { arrowsAmong, NOTION_KEYS, NOTIONS, notionsShown, scaleOrder, type NotionKey } from '../../notions';
import type { Inference } from '../../notions/common/explain';
import { namesOf, notionText } from '../../notions/explanations';

const GMMS_MEANS_1 = 'GMMS means a ratio of 1';

/** All that the rules and their explanations declare for this request. */
function inferencesFor(request: ExampleRequest): Inference[] {
  const { setting, algorithm, holds, fails } = request;
  const notions = scaleOrder(setting, [...notionsShown(setting), ...holds, ...fails]);
  const promised = algorithm ? ALGORITHMS[algorithm].guarantee(modelOf(setting)).meets : [];
  const texts = [
    ...notions.map((key) => notionText(key, setting)),
    ...(algorithm ? [algorithmText(algorithm, setting)] : []),
  ];
  return [
    ...promised.map((key) => ({ given: [], gives: key, reason: guarantees(request, NOTIONS[key].name) })),
    ...arrowsAmong(notions, setting).map(([from, to]) => ({
      given: [from],
      gives: to,
      reason: `${NOTIONS[from].name} implies ${NOTIONS[to].name}`,
    })),
    ...texts.flatMap(({ inferences }) => inferences?.(request) ?? []).filter((each) => !!each),
  ];
}

function guarantees({ algorithm }: ExampleRequest, what: string): string {
  return `${algorithm && ALGORITHMS[algorithm].name} guarantees ${what}`;
}

/** Each notion that must hold, with the reasons that lead to it. Short chains are found first. */
function reasonsByNotion(request: ExampleRequest): Map<string, readonly string[]> {
  const known = new Map<string, readonly string[]>(request.holds.map((key) => [key, []]));
  const rules = inferencesFor(request);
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
  const { name, noSwaps = 'never swaps bundles' } = algorithmText(algorithm, setting);
  if (!ALGORITHMS[algorithm].swaps) return `${name} ${noSwaps}.`;
  if (agents < swap) return `A ${swap}-way swap needs at least ${swap} agents.`;
  return goods < swap && modelOf(setting).monotone
    ? `Nobody envies an empty bundle, so a ${swap}-way swap needs at least ${swap} goods.`
    : null;
}

/** Each lower bound on the GMMS ratio that is known for plain goods, with its reasons. */
function ratioFloors(
  request: ExampleRequest,
  known: Map<string, readonly string[]>,
): { floor: Rational; reasons: string[] }[] {
  const { setting, algorithm, agents } = request;
  const ofNotions = scaleOrder(setting, NOTION_KEYS).flatMap((key) => {
    const [{ name, minGmmsRatio }, reasons] = [NOTIONS[key], known.get(key)];
    if (!minGmmsRatio || !reasons) return [];
    const floor = minGmmsRatio(agents);
    const among = compare(floor, minGmmsRatio(agents + 1)) === 0 ? '' : `with ${agents} agents `;
    const reason = key === 'gmms' ? GMMS_MEANS_1 : `${among}${name} implies ${toFraction(floor)}-GMMS`;
    return { floor, reasons: [...reasons, reason] };
  });
  const { minRatios = {} } = algorithm ? ALGORITHMS[algorithm].guarantee(modelOf(setting)) : {};
  const ofAlgorithm = Object.entries(minRatios).flatMap(([key, floor]) => {
    const { name } = NOTIONS[key as NotionKey];
    const promise = guarantees(request, `${toFraction(floor)}-${name}`);
    if (key === 'gmms') return { floor, reasons: [promise] };
    return agents === 2 ? { floor, reasons: [promise, `with two agents ${name} is the same as GMMS`] } : [];
  });
  return [...ofNotions, ...ofAlgorithm];
}

function ratioObstacle(
  request: ExampleRequest,
  bound: Rational,
  known: Map<string, readonly string[]>,
): string | null {
  if (modelOf(request.setting).plainGoods) {
    const found = ratioFloors(request, known).find(({ floor }) => compare(bound, floor) <= 0);
    return found ? argument(found.reasons, `so the ratio cannot be below ${toExactText(bound)}`) : null;
  }
  const reasons = known.get('gmms');
  return reasons
    ? argument([...reasons, GMMS_MEANS_1], `so the ratio cannot pass ${toExactText(bound)}`)
    : null;
}

/** Why no example can exist. Null promises nothing: only these known facts are tried. */
export function obstacleTo(request: ExampleRequest): string | null {
  const { fails, ratioWorseThan, swap } = request;
  const known = reasonsByNotion(request);
  const [clash] = fails
    .flatMap((key) => (known.has(key) ? [{ key, reasons: known.get(key) ?? [] }] : []))
    .sort((a, b) => a.reasons.length - b.reasons.length);
  if (clash) return argument(clash.reasons, `so ${namesOf([clash.key])} cannot fail`);
  const obstacle = ratioWorseThan && ratioObstacle(request, ratioWorseThan, known);
  return obstacle ?? (swap ? swapObstacle(request, swap) : null);
}
