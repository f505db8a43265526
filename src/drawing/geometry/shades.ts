import { magnitude, matchingAmount } from '../../engine';
import type { Scene } from '../../explain/scene';

/** How dark the matrix draws mild, clear and strong envy. */
export const SHADES = [0.3, 0.6, 1];

/** Neighbouring cells of one shade, from `start` up to but not including `end`. */
interface ShadeRun {
  readonly shade: number;
  readonly start: number;
  readonly end: number;
}

/** The marks in one agent's row of the envy matrix. */
export function shadeRuns({ envy, allocation, valuations }: Scene, agent: number): ShadeRun[] {
  const own = envy.value(agent, agent);
  const [mild, strong] = [own + magnitude(own) / 10n, own + magnitude(own) / 2n];
  const runs: ShadeRun[] = [];
  let [start, current] = [0, -1];
  for (let other = 0; other <= allocation.length; other++) {
    const theirs =
      other < allocation.length && envy.envies(agent, other)
        ? matchingAmount(valuations, agent, other, envy.value(agent, other))
        : null;
    const shade = theirs === null ? -1 : theirs > strong ? 2 : theirs > mild ? 1 : 0;
    if (shade === current) continue;
    if (current >= 0) runs.push({ shade: current, start, end: other });
    [start, current] = [other, shade];
  }
  return runs;
}
