import { useEffect, useRef, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { LESSONS } from '../../../content/lessons/course';
import { paramsOfStage, type Place } from '../../../formats/link/lesson';
import { LessonLink } from './LessonLink';
import { progress, stageId } from './progress';

/** Where the reader is, with a way to every stage of the lesson. */
export function StageHeading({ place }: { readonly place: Place }): ReactElement {
  const { key, lesson, stage } = place;
  const done = useStore(progress);
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone, so reading and Tab go on from the new title.
  useEffect(() => {
    // An embedded lesson must not take the keyboard from the page around it.
    if (window === parent || document.hasFocus()) heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div className="pb-2">
      <nav aria-label="Stages" className="text-xs text-muted">
        <p className="flex items-center gap-1.5">
          <LessonLink
            params={{}}
            className="py-1 font-medium text-accent hover:underline pointer-coarse:py-2"
          >
            All lessons
          </LessonLink>
          <span aria-hidden>/</span>
          <span className="grow truncate">{`${Object.keys(LESSONS).indexOf(key) + 1}. ${lesson.title}`}</span>
          <span className="shrink-0 tabular-nums">{`${stage + 1} of ${lesson.stages.length}`}</span>
        </p>
        <ol className="flex gap-1">
          {lesson.stages.map(({ title }, index) => (
            <li key={title} className="grow">
              <LessonLink
                params={paramsOfStage(place, index)}
                title={title}
                aria-label={`Stage ${index + 1}: ${title}${done[stageId(key, index)] ? ', done' : ''}`}
                aria-current={index === stage ? 'step' : undefined}
                className="group flex h-6 items-center rounded-sm pointer-coarse:h-8"
              >
                <span
                  className={`grow rounded-full group-hover:h-2 ${index === stage ? 'h-2 bg-accent' : done[stageId(key, index)] ? 'h-1 bg-good' : 'h-1 bg-edge/40'}`}
                />
              </LessonLink>
            </li>
          ))}
        </ol>
      </nav>
      <h2 ref={heading} tabIndex={-1} className="text-xl font-semibold tracking-tight outline-none">
        {lesson.stages[stage].title}
      </h2>
    </div>
  );
}
