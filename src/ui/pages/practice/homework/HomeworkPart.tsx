import { useMemo, type ReactElement } from 'react';
import { titleOf } from '../../../../content/homework/homework';
import { isolate } from '../../../../explain/words';
import { attempt, InputError } from '../../../../engine';
import { readHomeworkPlace } from '../../../../formats/homework/link';
import type { Route } from '../../../../formats/link/link';
import { lazy } from '../../../kit/lazy';
import { useTitle } from '../../../kit/page-info';
import { DamagedLink } from '../../../panels/DamagedLink';
import { HomeworkList } from './HomeworkList';
import { StudentView } from './StudentView';

const LecturerView = lazy(() => import('./LecturerView'));

/** Homework with no server: a link goes out, answers come back as text, and the marks are computed here. */
export default function HomeworkPart({ params }: { readonly params: Route['params'] }): ReactElement {
  const place = useMemo(() => attempt(() => readHomeworkPlace(params)), [params]);
  useTitle(place instanceof InputError ? null : place ? isolate(titleOf(place.homework), 60) : 'Homework');
  if (place instanceof InputError) return <DamagedLink problem={place.message} />;
  return (
    <div className="mx-auto flex min-h-full max-w-7xl flex-col px-2 pb-1 *:w-full sm:pb-3 wide:px-3">
      {!place ? (
        <HomeworkList />
      ) : place.stage ? (
        <LecturerView {...place} stage={place.stage} />
      ) : (
        <StudentView key={place.id} {...place} />
      )}
    </div>
  );
}
