import { ChevronsDown, ChevronsUp } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Place } from '../../../formats/link/lesson';
import { app } from '../../../state/app';
import { Button } from '../../kit/Button';
import { useIsWide } from '../../kit/measure';
import { ValuesPanel } from '../../panels/grid/ValuesPanel';
import { EvidenceSlot } from '../../panels/run/EvidenceSlot';
import { RunPanel } from '../../panels/run/RunPanel';
import { useView, WorkspaceContext } from '../../panels/workspace';
import { ChartPanel } from './ChartPanel';
import { Cutter } from './Cutter';
import { Marked } from './Prose';
import { SizesPanel } from './SizesPanel';
import { StageFooter } from './StageFooter';
import { StageHeading } from './StageHeading';
import { StageText } from './StageText';
import { StageVerdicts } from './StageVerdicts';
import { useClicker } from './useClicker';
import { useStage, type LiveStage } from './useStage';

interface Props {
  readonly place: Place;
  readonly live: LiveStage;
}

const STRIP = 'flex min-h-11 shrink-0 items-center gap-2 border-t px-3 py-1 text-xs';

function Picture({
  live,
  className,
}: {
  readonly live: LiveStage;
  readonly className: string;
}): ReactElement {
  const { task, sizes } = live.script;
  return (
    <EvidenceSlot className={className}>
      {task?.kind === 'cut' && live.drift !== 'values' ? (
        <Cutter
          facts={live.facts}
          cut={task}
          piles={live.piles}
          onChange={live.setPiles}
          className={className}
        />
      ) : sizes && live.done && !live.drift ? (
        <SizesPanel key={sizes.length} facts={live.facts} shares={sizes} className={className} />
      ) : (
        <RunPanel plain className={className} />
      )}
    </EvidenceSlot>
  );
}

function Findings({
  live: { script, concealment, drift, done },
}: {
  readonly live: LiveStage;
}): ReactElement {
  return script.chart && drift !== 'values' ? (
    <ChartPanel chart={script.chart} concealed={!done} />
  ) : (
    <StageVerdicts notions={script.notions} concealment={concealment} />
  );
}

function WideStage({ place, live }: Props): ReactElement {
  return (
    <div className="grid h-full min-h-150 grid-cols-[minmax(0,29fr)_minmax(0,36fr)_minmax(0,35fr)] grid-rows-1 gap-3 px-3 pb-3">
      <article aria-label="Lesson" className="panel flex min-h-0 flex-col">
        <div className="relative min-h-0 grow overflow-y-auto px-4 pt-2.5 pb-2">
          <StageHeading place={place} />
          <StageText place={place} live={live} />
        </div>
        <StageFooter place={place} live={live} className="px-3 py-2.5" />
      </article>
      <div className="flex min-h-0 flex-col gap-3">
        <ValuesPanel plain />
        <Findings live={live} />
      </div>
      <Picture live={live} className="min-h-0" />
    </div>
  );
}

/** One column, the words first. The foot jumps between them and the picture, where it keeps the task in sight. */
function NarrowStage({ place, live }: Props): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const picture = useRef<HTMLDivElement>(null);
  const [atPicture, setAtPicture] = useState(false);
  const evidence = useView((view) => view.evidence);
  useEffect(() => {
    // Evidence opens above the verdict that was pressed, and may be out of sight.
    if (evidence && document.activeElement?.closest('[data-notion], [aria-label=Evidence]'))
      picture.current?.scrollIntoView();
  }, [evidence]);
  const { task, chart } = live.script;
  const asking = task?.kind === 'question' && !live.done && live.drift !== 'values';
  const chartFirst = chart !== undefined && live.done && live.drift !== 'values';
  const goTo = (label: string): void =>
    scroller.current?.querySelector(`[aria-label="${label}"]`)?.scrollIntoView({ block: 'center' });
  const jump = (): void => {
    if (atPicture) scroller.current?.scrollTo(0, 0);
    else picture.current?.scrollIntoView();
  };
  return (
    <div className="mx-auto flex h-full max-w-3xl flex-col">
      <div
        ref={scroller}
        onScroll={({ currentTarget: { scrollTop, clientHeight } }) =>
          setAtPicture(scrollTop > 0 && (picture.current?.offsetTop ?? 0) - scrollTop < clientHeight / 2)
        }
        className="relative min-h-0 grow space-y-2 overflow-y-auto px-2 pb-2"
      >
        <article aria-label="Lesson" className="panel px-3 pt-1.5 pb-3">
          <StageHeading place={place} />
          <StageText place={place} live={live} />
        </article>
        <ValuesPanel plain className="max-h-80" />
        <div ref={picture} className="space-y-2">
          {chartFirst && <Findings live={live} />}
          <Picture live={live} className="min-h-112" />
        </div>
        {!chartFirst && <Findings live={live} />}
      </div>
      {atPicture && asking && (
        <p className={`${STRIP} bg-accent-wash`}>
          <span className="grow">
            <Marked text={task.prompt} />
          </span>
          <Button className="text-sm" onClick={() => goTo('Your turn')}>
            Answer
          </Button>
        </p>
      )}
      {atPicture && live.judgement && (
        <p className={`${STRIP} ${live.done ? 'bg-good-wash text-good' : 'bg-accent-wash'}`}>
          <span className="grow">{live.judgement.remark}</span>
          {live.done && (
            <Button className="text-sm text-ink" onClick={() => goTo('Explanation')}>
              Read on
            </Button>
          )}
        </p>
      )}
      <StageFooter
        place={place}
        live={live}
        className="bg-paper px-2 pt-1.5 pb-[max(0.375rem,env(safe-area-inset-bottom))]"
      >
        <Button look="quiet" icon={atPicture ? ChevronsUp : ChevronsDown} onClick={jump}>
          {atPicture ? 'Text' : 'Picture'}
        </Button>
      </StageFooter>
    </div>
  );
}

export function StageView({ place }: { readonly place: Place }): ReactElement {
  const live = useStage(place);
  const { workspace } = live;
  useClicker(place, live);
  useEffect(() => {
    app.setState({ stage: workspace });
    return () => app.setState({ stage: null });
  }, [workspace]);
  const Layout = useIsWide() ? WideStage : NarrowStage;
  return (
    <WorkspaceContext value={workspace}>
      <Layout place={place} live={live} />
    </WorkspaceContext>
  );
}
