import { useMemo, useState, type ReactElement } from 'react';
import { standingOf } from '../../../../content/pictures/standing';
import { Viewpoint } from '../../../../content/pictures/viewpoint';
import { verdictWord } from '../../../../content/verdicts';
import { packValues } from '../../../../document/packed-values';
import { instanceOf, POINTS, type Division, type Poll } from '../../../../document/poll';
import type { Checks } from '../../../../engine';
import { ComputationControls } from '../../../kit/ComputationControls';
import { useComputation, type Compute } from '../../../kit/useComputation';
import { verdictColours, VerdictIcon } from '../../../panels/fairness/VerdictMark';
import { MovingPicture } from '../../../panels/proof/MovingPicture';

interface Props {
  readonly poll: Poll;
  readonly division: Division;
  readonly agent: number;
}

/** One student's bundle through her own eyes, and why it is fair to her or is not. */
export function OwnView({ poll, division: { members, allocation }, agent }: Props): ReactElement {
  const [view] = useState(() => new Viewpoint(instanceOf(poll, members), allocation, agent));
  const work = useMemo(
    (): Compute<Checks> => (computation, report) =>
      computation.run(
        'check',
        [packValues(view.instance), view.allocation, { notions: ['mms', 'gmms'] }],
        report,
      ),
    [view],
  );
  const { value: checks, ...controls } = useComputation(work);
  const standings = useMemo(() => standingOf(view, checks ?? {}), [view, checks]);
  const [chosen, setChosen] = useState(0);
  const { text, picture } = standings[chosen];
  const items =
    allocation[agent].length > 0 ? view.say.goodList(allocation[agent], Infinity) : `no ${poll.kind}`;
  return (
    <section
      aria-label="Your bundle"
      className="panel grid gap-x-6 gap-y-2 p-4 md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] md:grid-rows-[auto_1fr]"
    >
      <div className="space-y-2">
        <p className="text-lg wrap-anywhere">
          <strong className="font-semibold">{`You get ${items}`}</strong>
          {`: ${view.amount(view.own)} of your ${POINTS} points, among ${members.length} people.`}
        </p>
        <div role="group" aria-label="Is it fair to you?" className="grid grid-cols-2 gap-1.5">
          {standings.map(({ question, holds }, place) => (
            <button
              key={question}
              type="button"
              aria-pressed={place === chosen}
              aria-label={`${question}: ${verdictWord(holds)}`}
              onClick={() => setChosen(place)}
              className={`flex min-h-10 items-center gap-1.5 rounded-md border px-2 py-1 text-left text-[0.8125rem] leading-tight font-medium aria-pressed:ring-2 aria-pressed:ring-ink ${verdictColours(holds)}`}
            >
              <VerdictIcon holds={holds} />
              {question}
            </button>
          ))}
        </div>
        <ComputationControls {...controls}>The shares are still being worked out.</ComputationControls>
      </div>
      <p role="status" className="finding self-start md:row-start-2">
        {text}
      </p>
      <MovingPicture picture={picture} className="h-64 md:row-span-2 md:h-96" />
    </section>
  );
}
