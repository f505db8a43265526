import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { LESSONS } from '../../../content/lessons/course';
import { paramsOfStage, type Place } from '../../../formats/link/lesson';
import { hasTick, lessonProgress } from '../../../state/lesson-progress';
import { useTitle } from '../../kit/page-info';
import { useHeadingFocus } from '../../kit/focus';
import { PageLink } from '../../panels/PageLink';

/** Where the reader is, with a way to every stage of the lesson. */
export function StageHeading({ place }: { readonly place: Place }): ReactElement {
  const { key, lesson, stage } = place;
  useTitle(`${lesson.stages[stage].title} · ${lesson.title}`);
  const ticks = useStore(lessonProgress, (progress) => progress.ticks);
  const done = lesson.stages.map((_, index, { length }) => hasTick(ticks, key, index, length));
  const heading = useHeadingFocus({ preventScroll: true });
  return (
    <div className="px-3 pb-1 [grid-area:head] @3xl:px-5 @3xl:pt-3">
      <nav aria-label="Stages" className="text-xs text-muted">
        <div className="flex items-center gap-1.5">
          <PageLink page="lessons" params={{}} className="py-1 font-medium text-accent hover:underline">
            All lessons
          </PageLink>
          <span aria-hidden>/</span>
          <h2 className="grow truncate">{`${Object.keys(LESSONS).indexOf(key) + 1}. ${lesson.title}`}</h2>
        </div>
        <ol className="flex gap-1">
          {lesson.stages.map(({ title }, index) => (
            <li key={title} className="grow">
              <PageLink
                page="lessons"
                params={paramsOfStage(place, index)}
                title={title}
                aria-label={`Stage ${index + 1}: ${title}${done[index] ? ', done' : ''}`}
                aria-current={index === stage ? 'step' : undefined}
                className="group flex h-6 items-center rounded-sm "
              >
                <span
                  className={`h-1 grow rounded-full group-hover:h-2 ${done[index] ? 'bg-good' : index === stage ? 'bg-accent' : 'bg-edge/40'} ${index === stage ? 'h-2' : ''}`}
                />
                {done[index] && <Check aria-hidden strokeWidth={3} className="ml-0.5 size-3 text-good" />}
              </PageLink>
            </li>
          ))}
        </ol>
      </nav>
      <h3
        ref={heading}
        tabIndex={-1}
        className="text-lg leading-6 font-semibold tracking-tight outline-none @3xl:pt-2 @3xl:text-2xl"
      >
        {lesson.stages[stage].title}
      </h3>
    </div>
  );
}
