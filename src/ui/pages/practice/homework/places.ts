import type { Homework } from '../../../../content/homework/homework';
import { homeworkParams, type Stage } from '../../../../formats/homework/link';
import type { Route } from '../../../../formats/link/link';
import { navigate } from '../../../../state/app';

export function openHomework(params: Route['params'] = {}): void {
  navigate('practice', { part: 'homework', ...params });
}

export function openStage(homework: Homework, stage: Stage): void {
  openHomework({ ...homeworkParams(homework), stage });
}
