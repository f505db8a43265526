import type { ReactElement } from 'react';
import type { Homework } from '../../../../content/homework/homework';
import { homeworkParams, type HomeworkPlace, type Stage } from '../../../../formats/homework/link';
import type { Route } from '../../../../formats/link/link';
import { navigate } from '../../../../state/app';
import { PageLink } from '../../../panels/PageLink';

export type HomeworkProps = Pick<HomeworkPlace, 'homework' | 'id'>;

export function AllHomeworkLink(): ReactElement {
  return (
    <PageLink
      page="practice"
      params={{ part: 'homework' }}
      className="shrink-0 py-1 text-xs font-medium text-accent hover:underline print:hidden"
    >
      All homework
    </PageLink>
  );
}

export function openHomework(params: Route['params'] = {}): void {
  navigate('practice', { part: 'homework', ...params });
}

export function openStage(homework: Homework, stage: Stage): void {
  openHomework({ ...homeworkParams(homework), stage });
}
