import type { Pile, PileGroup } from '../../explain/picture';
import { perEntitlement, pileTotal } from '../../explain/piles';
import { keptGoods, type Layer } from '../../explain/stack';
import type { Viewpoint } from '../../explain/viewpoint';
import { isolate } from '../../explain/words';
import type { Size } from './layout';
import { fitAmount, fitNames, fitText, textWidth } from './text';

// What is written on piles, cut to the room that there is.

export const PILE_FONT = 12;

/** `isNet` if the pile's top is not its total, since something hangs down from it. */
export function totalText(
  view: Viewpoint,
  group: PileGroup,
  pile: Pile,
  width: number,
  isNet: boolean,
): string {
  const total = pileTotal(view, group, pile);
  const aside = view.amount(view.worth(pile.goods) - view.worth(keptGoods(pile)));
  const beside = pile.goods.some((good) => good === pile.setAside) ? ` + ${aside}`.replace('+ -', '− ') : '';
  const whole = `${isNet ? 'net ' : ''}${total}${perEntitlement(view, pile) || beside}`;
  const fitting = [whole, whole.replaceAll(' ', '')].find((text) => textWidth(text, PILE_FONT + 1) <= width);
  if (fitting) return fitting;
  // A bare total above a good that is set aside would be read as the whole pile's.
  const rest = perEntitlement(view, pile) || (beside && ` ${beside.trim()[0]} …`);
  const shortened = fitAmount(total, width - textWidth(rest, PILE_FONT + 1), PILE_FONT + 1);
  return shortened === '…' ? fitAmount(total, width, PILE_FONT + 1).replace(/^…$/, '') : shortened + rest;
}

/** As much of a good's name and value as its block has room for. A combination's block has just its extra value. */
export function blockLines(
  { instance, agent, say }: Viewpoint,
  { good, combination, box: { width, height } }: Pick<Layer, 'good' | 'combination'> & { box: Size },
): string[] {
  const fits = (text: string): boolean => textWidth(text, PILE_FONT) <= width - 2;
  if (height < 10) return [];
  const extra = combination === undefined ? undefined : instance.combinations?.[combination].values[agent];
  if (extra !== undefined) {
    const signed = /^[-−+]/.test(extra) ? extra : `+${extra}`;
    return [[`together ${signed}`, signed].find(fits) ?? ''];
  }
  const [name, value] = [instance.goods[good], say.shownValue(agent, good)];
  const together = `${isolate(name)}${/\d$/.test(name) ? ':' : ''} ${value}`;
  if (fits(together)) return [together];
  const short = height > 2.4 * PILE_FONT ? fitNames(instance.goods, width - 2, PILE_FONT)[good] : '';
  const amount = fitAmount(value, width - 2, PILE_FONT);
  const lines = short === name || short.length > 2 ? [isolate(short), amount] : [amount];
  return lines.filter((line) => line !== '…');
}

/** "Agent 12" that does not fit becomes "12", not "Agen…". */
export function pileLabel(
  { instance: { agents }, agent: viewer }: Viewpoint,
  { label, holder, claimant }: Pile,
  room: number,
): string {
  const width = room - 2;
  const number = /^(?:For )?(?:Agent|Pile) (\d+)$/.exec(label)?.[1];
  if (textWidth(label, PILE_FONT) <= width) return label;
  // Among very many piles only hers is numbered, and it may reach over its neighbours.
  if (number) return textWidth(`${agents.length}`, PILE_FONT) <= width || holder === viewer ? number : '';
  const agent = claimant ?? agents.indexOf(label);
  if (agent >= 0) return fitNames(agents, width, PILE_FONT)[agent];
  return width > 20 ? fitText(label, width, PILE_FONT) : '';
}
