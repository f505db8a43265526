import type { ReactElement } from 'react';
import { NOTIONS } from '../../../content/notions';
import { verdictWord } from '../../../content/verdicts';
import type { NotionKey } from '../../../engine';
import { Progress } from '../../panels/fairness/Progress';
import { Ratio } from '../../panels/fairness/Ratio';
import { Scale, type Concealment } from '../../panels/fairness/Scale';
import { verdictColours, VerdictIcon } from '../../panels/fairness/VerdictMark';
import { Term } from '../../panels/glossary/Term';
import { useDoc, useResults, useView, useWorkspace } from '../../panels/workspace';
import type { Wait } from './useStage';

interface Props {
  /** Without them, the whole scale. */
  readonly notions?: readonly NotionKey[];
  readonly concealment?: Wait;
}

function Row({
  notion,
  concealment,
}: {
  readonly notion: NotionKey;
  readonly concealment?: Concealment;
}): ReactElement {
  const workspace = useWorkspace();
  const hidden = concealment?.hidden.has(notion);
  const holds = useResults(({ checks }) => (hidden ? undefined : checks[notion]?.holds));
  const open = useView((view) => view.evidence === notion);

  const { name, title } = NOTIONS[notion];
  return (
    <button
      type="button"
      data-notion={notion}
      aria-label={`${name} ${hidden ? 'hidden' : verdictWord(holds)}`}
      aria-expanded={open}
      onClick={() => (hidden ? concealment?.reveal(notion) : workspace.showEvidence(open ? null : notion))}
      className={`flex min-h-10 items-center gap-2 rounded-lg border px-3 py-1 text-left hover:shadow-md aria-expanded:ring-2 aria-expanded:ring-ink ${verdictColours(holds)}`}
    >
      <VerdictIcon holds={holds} />
      <span className="w-12 shrink-0 font-semibold">{name}</span>
      <span className="grow">{title}</span>
      <span className="text-xs font-semibold">{hidden ? 'hidden' : verdictWord(holds)}</span>
    </button>
  );
}

/** The verdicts that a stage is about. A beginner is not shown ten notions at once. */
export function StageVerdicts({ notions, concealment }: Props): ReactElement | null {
  const gmms = useResults((results) => results.checks.gmms);
  const subject = useDoc(({ mode }) =>
    mode === 'run' ? 'the run’s final result' : 'the allocation as it stands',
  );
  if (notions?.length === 0) return null;
  return (
    <section aria-label="Fairness" className="panel flex shrink-0 grow flex-col gap-2 p-3">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3 px-1">
        <h2 className="heading">Fairness</h2>
        {(notions?.includes('gmms') ?? true) && (
          <p data-ratio>
            <span className="text-muted">
              <Term of="ratio">GMMS ratio</Term>{' '}
            </span>
            {concealment?.hidden.has('gmms') ? '?' : <Ratio verdict={gmms} />}
          </p>
        )}
      </div>
      {notions?.map((notion) => <Row key={notion} notion={notion} concealment={concealment} />) ?? (
        <Scale concealment={concealment} />
      )}
      <p className="px-1 text-xs text-muted">
        {concealment
          ? `Hidden until ${concealment.until}. Press one to peek.`
          : `Verdicts judge ${subject}. Press one for its evidence.`}
      </p>
      {!concealment && <Progress />}
    </section>
  );
}
