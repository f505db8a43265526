import { useMemo, useState, type ReactElement } from 'react';
import { verdictWord } from '../../../../content/verdicts';
import { areUnequal, instanceOf, POINTS, type Division, type ItemList } from '../../../../document/item-list';
import { packValues } from '../../../../document/packed-values';
import { sumOf } from '../../../../engine';
import type { PilesPicture } from '../../../../explain/picture';
import { Viewpoint } from '../../../../explain/viewpoint';
import { isolate } from '../../../../explain/words';
import { bundleText } from '../../../../formats/item-list/result-text';
import { NOTIONS } from '../../../../notions';
import { PLAIN_NOTIONS, standingOf } from '../../../../notions/plain-words';
import { job } from '../../../../state/computation';
import { ComputationControls } from '../../../kit/ComputationControls';
import { useComputation } from '../../../kit/useComputation';
import { verdictColours, VerdictIcon } from '../../../panels/fairness/VerdictMark';
import { MovingPicture } from '../../../panels/proof/MovingPicture';

interface Props {
  readonly list: ItemList;
  readonly division: Division;
  readonly agent: number;
}

/** The picture's piles in full, since its blocks are too narrow for long names. */
function PilesInWords({ picture: { view, groups } }: { readonly picture: PilesPicture }): ReactElement {
  return (
    <ul
      aria-label="The piles, by your points"
      className="space-y-0.5 text-[0.8125rem] wrap-anywhere text-muted"
    >
      {groups
        .flatMap(({ piles }) => piles)
        .filter(({ goods }) => goods.length > 0)
        .map(({ label, goods }, place) => (
          <li key={place}>
            <bdi className="font-semibold text-ink">{label}</bdi>
            {`: ${goods.map((good) => `${isolate(view.instance.goods[good], Infinity)} (${view.amount(view.worth([good]))})`).join(', ')}`}
          </li>
        ))}
    </ul>
  );
}

/** One person's bundle through her own eyes, and why it is fair to her or is not. */
export function OwnView({ list, division: { members, allocation }, agent }: Props): ReactElement {
  const [view] = useState(() => new Viewpoint(instanceOf(list, members), allocation, agent));
  const compute = useMemo(
    () => job('check', packValues(view.instance), view.allocation, { notions: PLAIN_NOTIONS }),
    [view],
  );
  const { value: checks, ...controls } = useComputation(compute);
  const standings = useMemo(() => standingOf(view, checks ?? {}), [view, checks]);
  const [picked, setPicked] = useState<number>();
  // Where some envy is left, a share that is met says more about whether she was treated fairly.
  const lastMet = standings.findLastIndex(({ holds }) => holds);
  const chosen = picked ?? (standings[0].holds ? 0 : Math.max(lastMet, 0));
  const { text, picture } = standings[chosen];
  const entitlements = members.map(({ entitlement = 1 }) => entitlement);
  const due = areUnequal(members)
    ? `with an entitlement of ${entitlements[agent]} out of ${sumOf(entitlements)}`
    : `among ${members.length} people`;
  return (
    <section
      aria-label="Your bundle"
      className="grid gap-x-6 gap-y-2 md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] md:grid-rows-[auto_auto_1fr]"
    >
      <div className="space-y-2">
        <p className="text-lg wrap-anywhere">
          <strong className="font-semibold">{`You get ${bundleText(list, allocation[agent])}`}</strong>
          {`: ${view.amount(view.own)} of your ${POINTS} points, ${due}.`}
        </p>
        <div role="group" aria-label="Your verdicts" className="grid grid-cols-2 gap-1.5">
          {standings.map(({ notion, answer, holds }, place) => (
            <button
              key={notion}
              type="button"
              aria-pressed={place === chosen}
              aria-label={`${NOTIONS[notion].name} ${verdictWord(holds)}: ${answer}`}
              onClick={() => setPicked(place)}
              className={`flex min-h-10 items-center gap-1.5 rounded-md border px-2 py-1 text-left text-[0.8125rem] leading-tight font-medium aria-pressed:ring-2 aria-pressed:ring-ink ${verdictColours(holds)}`}
            >
              <VerdictIcon holds={holds} />
              <span>
                <strong className="block font-bold">{NOTIONS[notion].name}</strong>
                {answer}
              </span>
            </button>
          ))}
        </div>
        <ComputationControls {...controls}>The shares are still being worked out.</ComputationControls>
      </div>
      <p role="status" className="finding self-start md:row-start-2">
        {text}
      </p>
      <MovingPicture picture={picture} className="h-64 md:row-span-3 md:h-80" />
      <PilesInWords picture={picture} />
    </section>
  );
}
