import type { ReactElement } from 'react';
import { KIND_TEXTS, LEVEL_NAMES, type Recipe } from '../../../../content/exercises';
import { lessonBefore } from '../../../../content/lessons/practice';
import type { Standing } from '../../../../content/exercises/mastery';
import { paramsOfList } from '../../../../formats/link/practice';
import { useTitle } from '../../../kit/title';
import { useHeadingFocus } from '../../../kit/useHeadingFocus';
import { PageLink } from '../../../panels/PageLink';
import { Ticks } from './Ticks';

const LINK = 'shrink-0 py-1 font-medium text-accent hover:underline';

export function TryHeading({
  recipe,
  standing,
}: {
  readonly recipe: Recipe;
  readonly standing: Standing;
}): ReactElement {
  const { kind, level, setting, seed } = recipe;
  const heading = useHeadingFocus();
  useTitle(`${KIND_TEXTS[kind].title}, no. ${seed}`);
  return (
    <div>
      <nav aria-label="Exercises" className="flex items-center gap-1.5 text-xs text-muted">
        <PageLink page="practice" params={paramsOfList(setting)} className={LINK}>
          All exercises
        </PageLink>
        <span aria-hidden>/</span>
        <span className="grow truncate">{`${LEVEL_NAMES[level]}, ${setting}, no. ${seed}`}</span>
        <PageLink page="lessons" params={{ lesson: lessonBefore(recipe) }} className={LINK}>
          Lesson
        </PageLink>
      </nav>
      <div className="flex items-center justify-between gap-2">
        <h2
          ref={heading}
          tabIndex={-1}
          className="scroll-mt-12 text-lg leading-6 font-semibold tracking-tight outline-none @3xl:pt-1 @3xl:text-2xl"
        >
          {KIND_TEXTS[kind].title}
        </h2>
        <Ticks standing={standing} />
      </div>
    </div>
  );
}
