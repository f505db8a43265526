import { Copy } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { ALGORITHMS, type AlgorithmKey } from '../../../../algorithms';
import { verdictWord } from '../../../../content/verdicts';
import { areUnequal, instanceOf, type Division, type ItemList } from '../../../../document/item-list';
import { packValues } from '../../../../document/packed-values';
import { bundleText, resultText } from '../../../../formats/item-list/result-text';
import { NOTIONS, type Checks } from '../../../../notions';
import { notionText } from '../../../../notions/explanations';
import { fairnessInWords, PLAIN_NOTIONS } from '../../../../notions/plain-words';
import type { Compute } from '../../../../state/computation';
import { notify } from '../../../../state/notices';
import { AgentBadge } from '../../../kit/AgentBadge';
import { Button } from '../../../kit/Button';
import { ComputationControls } from '../../../kit/ComputationControls';
import { Heading } from '../../../kit/Heading';
import { useComputation } from '../../../kit/useComputation';
import { verdictColours, VerdictIcon } from '../../../panels/fairness/VerdictMark';
import { copyText } from '../../../panels/share/clipboard';
import { OpenInExplore } from './OpenInExplore';

interface Props {
  readonly list: ItemList;
  readonly divisions: readonly Division[];
  readonly algorithm?: AlgorithmKey;
  /** The one group to show, if not all. */
  readonly only?: Division;
  /** Goes between the heading and the groups. */
  readonly children: ReactNode;
}

async function copy(text: string): Promise<void> {
  notify(
    (await copyText(Promise.resolve(text)))
      ? { kind: 'news', text: 'The result is copied as text.' }
      : {
          kind: 'problem',
          text: 'The browser did not allow copying. Select the list, and copy it yourself.',
        },
  );
}

function Bundles({
  list,
  division: { members, allocation },
  className,
}: {
  readonly list: ItemList;
  readonly division: Division;
  readonly className: string;
}): ReactElement {
  const names = members.map(({ name }) => name);
  return (
    <dl className={`@container ${className}`}>
      {members.map(({ name, entitlement = 1 }, agent) => (
        <div
          key={agent}
          className="grid gap-x-3 @md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] border-b py-[0.35em] leading-tight wrap-anywhere"
        >
          <dt className="flex items-start gap-2 font-semibold">
            <span aria-hidden className="flex h-lh shrink-0 items-center">
              <AgentBadge names={names} agent={agent} hideName />
            </span>
            <span className="flex min-w-0 flex-wrap items-baseline gap-x-2">
              <bdi>{name}</bdi>
              {areUnequal(members) && (
                <span className="text-[max(0.55em,0.75rem)] font-normal text-muted">{`entitlement ${entitlement}`}</span>
              )}
            </span>
          </dt>
          <dd className="@max-md:pl-6.5">{bundleText(list, allocation[agent])}</dd>
        </div>
      ))}
    </dl>
  );
}

function Verdicts({ checks = {} }: { readonly checks?: Checks }): ReactElement {
  return (
    <ul aria-label="Verdicts" className="flex flex-wrap gap-1">
      {PLAIN_NOTIONS.map((key) => {
        const holds = checks[key]?.holds;
        return (
          <li
            key={key}
            title={notionText(key).title}
            className={`flex items-center gap-1 rounded-full border px-2 py-0.5 font-semibold ${verdictColours(holds)}`}
          >
            <VerdictIcon holds={holds} />
            {NOTIONS[key].name}
            <span className="sr-only">{` ${verdictWord(holds)}`}</span>
          </li>
        );
      })}
    </ul>
  );
}

/** Each group's bundles in words, with the method and the verdicts. */
export function Groups({ list, divisions, algorithm, only, children }: Props): ReactElement {
  const compute = useMemo(
    (): Compute<ReadonlyMap<Division, Checks>> => async (computation, report) => {
      const found = new Map<Division, Checks>();
      for (const division of only ? [only] : divisions)
        await computation.run(
          'check',
          [packValues(instanceOf(list, division.members)), division.allocation, { notions: PLAIN_NOTIONS }],
          (checks) => report(new Map(found.set(division, checks))),
        );
    },
    [list, divisions, only],
  );
  const { value: checks, ...controls } = useComputation(compute);
  const isAlone = divisions.length === 1;
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-2 px-1">
        <Heading>Who gets what</Heading>
        <Button icon={Copy} onClick={() => void copy(resultText(list, divisions, algorithm, checks))}>
          Copy as text
        </Button>
      </div>
      {children}
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(20rem,100%),1fr))] gap-2">
        {divisions.map(
          (division, place) =>
            (!only || division === only) && (
              <section
                key={place}
                aria-label={isAlone ? 'Who gets what' : `Group ${place + 1}`}
                className="panel space-y-2 px-4 py-2"
              >
                {!isAlone && <h3 className="heading pt-1 text-muted">{`Group ${place + 1}`}</h3>}
                <Bundles
                  list={list}
                  division={division}
                  className={isAlone && !only ? 'text-lg md:text-3xl' : 'text-lg'}
                />
                <p className={`empty:hidden ${isAlone ? 'md:text-lg' : ''}`}>
                  {fairnessInWords(checks?.get(division) ?? {}, areUnequal(division.members))}
                </p>
                <div
                  className={`flex flex-wrap items-center gap-x-3 gap-y-1 ${isAlone ? 'md:text-base' : ''}`}
                >
                  {algorithm && <p className="text-muted">{`Method: ${ALGORITHMS[algorithm].name}`}</p>}
                  <Verdicts checks={checks?.get(division)} />
                  <OpenInExplore list={list} division={division} algorithm={algorithm} />
                </div>
              </section>
            ),
        )}
      </div>
      <ComputationControls {...controls}>The verdicts are still being worked out.</ComputationControls>
    </>
  );
}
