import { BookA, Check, PencilLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { LESSONS, PARTS } from '../../../content/lessons/course';
import { indices } from '../../../engine';
import { listOf } from '../../../explain/words';
import { paramsOfLesson } from '../../../formats/link/lesson';
import { navigate } from '../../../state/app';
import {
  hasTick,
  lessonProgress,
  whyNoTick,
  type LessonProgress,
  type TickWithheld,
} from '../../../state/lesson-progress';
import { Button } from '../../kit/Button';
import { PageLink } from '../../panels/PageLink';
import { showGlossary } from '../../panels/glossary/Term';

/** The list of lessons. */
export function Contents(): ReactElement {
  const progress = useStore(lessonProgress);
  const { ticks: done, last } = progress;
  const resumed = last && Object.fromEntries(new URLSearchParams(last));
  const unfinished = resumed && Object.hasOwn(LESSONS, resumed.lesson) && resumed;
  return (
    <div className="mx-auto max-w-6xl space-y-5 px-3 pt-2 pb-6 wide:pt-5">
      <div className="flex flex-wrap items-end justify-between gap-3 px-1">
        <div className="max-w-3xl space-y-1.5">
          <h2 className="text-2xl font-semibold tracking-tight">How to divide things that cannot be cut</h2>
          <p className="text-[0.9375rem] text-muted">
            Short lessons, from envy to the groupwise maximin share. They need no background: you predict and
            try, and the app checks. Your progress stays on this device.
          </p>
        </div>
        <div className="flex flex-wrap gap-2">
          {unfinished && (
            <Button look="primary" onClick={() => navigate('lessons', unfinished)}>
              Continue: {LESSONS[unfinished.lesson].title}
            </Button>
          )}
          <Button icon={PencilLine} onClick={() => navigate('practice')}>
            Exercises
          </Button>
          <Button icon={BookA} onClick={() => showGlossary()}>
            Glossary
          </Button>
        </div>
      </div>
      {PARTS.map((part) => (
        <section key={part.title} className="space-y-2">
          <div className="flex flex-wrap items-baseline gap-x-3 px-1">
            <h3 className="text-lg font-semibold">{part.title}</h3>
            <p className="text-muted">{part.summary}</p>
          </div>
          <ol className="grid gap-3 sm:max-wide:grid-cols-2 wide:grid-cols-3">
            {Object.entries(part.lessons).map(([key, { title, summary, source, stages }]) => {
              const count = stages.filter((_, stage) => hasTick(done, key, stage, stages.length)).length;
              return (
                <li key={key} className="flex">
                  <PageLink
                    page="lessons"
                    params={paramsOfLesson(key)}
                    className="panel flex grow gap-3 p-4 hover:border-accent hover:shadow-md"
                  >
                    <span className="grid size-8 shrink-0 place-items-center rounded-full bg-accent-wash font-semibold text-accent">
                      {count === stages.length ? (
                        <Check aria-hidden className="size-4" />
                      ) : (
                        Object.keys(LESSONS).indexOf(key) + 1
                      )}
                    </span>
                    <span className="flex min-w-0 grow flex-col gap-1.5">
                      <span className="text-base leading-8 font-semibold">{title}</span>
                      <span className="grow">{summary}</span>
                      <span className="flex flex-wrap justify-between gap-x-3 text-xs text-muted">
                        <span>{source}</span>
                        <span>
                          {count > 0 ? `${count} of ${stages.length} done` : `${stages.length} stages`}
                        </span>
                      </span>
                      <span className="text-xs text-muted empty:hidden">
                        {tickNote(progress, key, stages.length)}
                      </span>
                    </span>
                  </PageLink>
                </li>
              );
            })}
          </ol>
        </section>
      ))}
    </div>
  );
}

const REASONS: readonly { readonly reason: TickWithheld; readonly text: string }[] = [
  { reason: 'shown', text: 'Show me earns no tick, so try again' },
  { reason: 'revealed', text: 'solved after Show me, so the tick comes with the last stage’s' },
  { reason: 'missed', text: 'the tick needs a right first try, on fresh numbers' },
];

/** Why stages that the reader has been through have no tick; empty if there are none. */
function tickNote(progress: LessonProgress, lesson: string, stageCount: number): string {
  return REASONS.flatMap(({ reason, text }) => {
    const stages = indices(stageCount)
      .filter((stage) => whyNoTick(progress, lesson, stage, stageCount) === reason)
      .map((stage) => `${stage + 1}`);
    return stages.length > 0 ? `Stage${stages.length > 1 ? 's' : ''} ${listOf(stages)}: ${text}.` : [];
  }).join(' ');
}
