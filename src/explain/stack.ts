import { magnitude, marginalValue, matchingAmount, type Bundle } from '../engine';
import type { Pile } from './picture';
import type { Viewpoint } from './viewpoint';

/** A good in a pile, or the extra value of a combination that the pile completes. */
export interface Layer {
  /** Of a combination, its first good. */
  readonly good: number;
  readonly combination?: number;
  readonly bottom: bigint;
  readonly height: bigint;
  /** It takes value away, and hangs down from the top of the rest. */
  readonly negative: boolean;
}

/** Heights are in the viewer's units, scaled from the pile's entitlement to hers, so that they compare as envy does. */
export interface Stack {
  readonly layers: readonly Layer[];
  /** What it comes to, without a good that is set aside. */
  readonly net: bigint;
  readonly top: bigint;
  readonly bottom: bigint;
}

export function keptGoods({ goods, setAside }: Pile): Bundle {
  return goods.filter((good) => good !== setAside);
}

export function claimantOf(view: Viewpoint, { holder, claimant }: Pile): number {
  return holder ?? claimant ?? view.agent;
}

export function stackOf(view: Viewpoint, pile: Pile): Stack {
  const { valuations, instance } = view.say;
  const kept = keptGoods(pile);
  const heightOf = (units: bigint): bigint =>
    view.upright(matchingAmount(valuations, view.agent, claimantOf(view, pile), units));
  const parts = [
    ...kept.map((good) => ({ good, size: heightOf(valuations.units[view.agent][good]) })),
    ...(instance.combinations ?? []).flatMap(({ goods }, combination) => {
      const size = valuations.combinations[combination].units[view.agent];
      return size !== 0n && goods.every((good) => kept.includes(good))
        ? { good: goods[0], combination, size }
        : [];
    }),
  ];
  const layers: Layer[] = [];
  const lay = (from: bigint, { size, ...part }: (typeof parts)[number]): bigint => {
    const negative = size < 0n;
    layers.push({ ...part, negative, bottom: negative ? from + size : from, height: magnitude(size) });
    return from + size;
  };
  const top = parts.filter(({ size }) => size >= 0n).reduce(lay, 0n);
  const net = parts.filter(({ size }) => size < 0n).reduce(lay, top);
  const good = pile.goods.find((each) => each === pile.setAside);
  if (good === undefined) return { layers, net, top, bottom: net < 0n ? net : 0n };
  const size = heightOf(marginalValue(valuations, view.agent, kept, good));
  const end = lay(size < 0n ? net : top, { good, size });
  const lowest = size < 0n ? end : net;
  return { layers, net, top: size < 0n ? top : end, bottom: lowest < 0n ? lowest : 0n };
}
