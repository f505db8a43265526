import { ArrowLeft, ArrowRight, ExternalLink, PencilLine, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { practiceAfter } from '../../../content/lessons/practice';
import { paramsAfter, type Place } from '../../../formats/link/lesson';
import { paramsOfPractice } from '../../../formats/link/practice';
import { navigate, openInExplore } from '../../../state/app';
import { NO_ANSWER } from '../../../state/lesson-progress';
import { Button } from '../../kit/Button';
import type { LiveStage } from './useStage';

interface Props {
  readonly place: Place;
  readonly live: LiveStage;
}

export function StageFooter({
  place,
  live: { script, screen, index, answer, final, setAnswer, forward, back },
}: Props): ReactElement {
  const asking = screen.task && answer.outcome === 'open';
  const next = index + 1 < script.screens.length ? place.params : paramsAfter(place);
  const topic = final && !asking && practiceAfter(place.key);
  const solved = answer.outcome === 'solved';
  const repeatable = screen.task && !asking && !final;
  const count = script.screens.length;
  return (
    <nav
      aria-label="Lesson"
      className="flex shrink-0 items-center gap-1 border-t px-2 pt-1.5 pb-[max(0.375rem,env(safe-area-inset-bottom))] text-sm [grid-area:foot] @3xl:p-3"
    >
      <Button icon={ArrowLeft} label="Back" onClick={back} />
      <Button
        look="quiet"
        icon={ExternalLink}
        label="Open in Explore"
        onClick={() => openInExplore(script.doc, { step: Infinity })}
      />
      <p className="grow text-center text-xs text-muted tabular-nums">
        {count > 1 && !topic && !repeatable && `${index + 1} of ${count}`}
      </p>
      {repeatable && (
        <Button
          icon={RotateCcw}
          onClick={() =>
            setAnswer({ ...NO_ANSWER, revealed: answer.revealed ?? (solved ? undefined : true) })
          }
        >
          {solved ? 'Reset' : 'Try again'}
        </Button>
      )}
      {topic && (
        <Button icon={PencilLine} onClick={() => navigate('practice', paramsOfPractice(topic))}>
          Practise
        </Button>
      )}
      <Button
        look={asking ? 'outline' : 'primary'}
        data-show-me={asking || undefined}
        className="min-w-28"
        onClick={forward}
      >
        {asking ? 'Show me' : !next ? 'Finish' : next.lesson === place.key ? 'Next' : 'Next lesson'}
        {!asking && <ArrowRight aria-hidden className="size-4" />}
      </Button>
    </nav>
  );
}
