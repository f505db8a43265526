import { BookA, Check, PencilLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { LESSONS } from '../../../content/lessons/course';
import { paramsOfLesson } from '../../../formats/link/lesson';
import { navigate } from '../../../state/app';
import { hasTick, lessonProgress } from '../../../state/lesson-progress';
import { Button } from '../../kit/Button';
import { showGlossary } from '../../panels/glossary/Term';
import { PageLink } from '../../panels/PageLink';

/** The list of lessons. */
export function Contents(): ReactElement {
  const { ticks: done, last } = useStore(lessonProgress);
  const resumed = last && Object.fromEntries(new URLSearchParams(last));
  const unfinished = resumed && Object.hasOwn(LESSONS, resumed.lesson) && resumed;
  return (
    <div className="mx-auto max-w-6xl space-y-5 px-3 pt-2 pb-6 wide:pt-5">
      <div className="flex flex-wrap items-end justify-between gap-3 px-1">
        <div className="max-w-3xl space-y-1.5">
          <h2 className="text-2xl font-semibold tracking-tight">How to divide things that cannot be cut</h2>
          <p className="text-[0.9375rem] text-muted">
            Short lessons through <cite>Groupwise Maximin Fair Allocation of Indivisible Goods</cite>, by
            Barman, Biswas, Krishnamurthy and Narahari, and three that go beyond it. They need no background:
            you predict and try, and the app checks. Your progress stays on this device.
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
      <ol className="grid gap-3 sm:max-wide:grid-cols-2 wide:grid-cols-3">
        {Object.entries(LESSONS).map(([key, { title, summary, source, stages }], index) => {
          const count = stages.filter((_, stage) => hasTick(done, key, stage, stages.length)).length;
          return (
            <li key={key} className="flex">
              <PageLink
                page="lessons"
                params={paramsOfLesson(key)}
                className="panel flex grow gap-3 p-4 hover:border-accent hover:shadow-md wide:min-h-40"
              >
                <span className="grid size-8 shrink-0 place-items-center rounded-full bg-accent-wash font-semibold text-accent">
                  {count === stages.length ? <Check aria-hidden className="size-4" /> : index + 1}
                </span>
                <span className="flex min-w-0 grow flex-col gap-1.5">
                  <span className="text-lg leading-8 font-semibold">{title}</span>
                  <span className="grow">{summary}</span>
                  <span className="flex flex-wrap justify-between gap-x-3 text-xs text-muted">
                    <span>{source}</span>
                    <span>{count > 0 ? `${count} of ${stages.length} done` : `${stages.length} stages`}</span>
                  </span>
                </span>
              </PageLink>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
