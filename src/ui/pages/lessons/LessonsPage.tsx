import { useEffect, useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { attempt, InputError } from '../../../engine';
import { readPlace } from '../../../formats/link/lesson';
import { app } from '../../../state/app';
import { lessonProgress, stageId } from '../../../state/lesson-progress';
import { DamagedLink } from '../../panels/DamagedLink';
import { Contents } from './Contents';
import { StageView } from './StageView';

export default function LessonsPage(): ReactElement {
  const params = useStore(app, (state) => state.params);
  useEffect(() => lessonProgress.refresh(), []);
  const place = useMemo(() => attempt(() => readPlace(params)), [params]);
  if (place instanceof InputError) return <DamagedLink problem={place.message} />;
  return place ? <StageView key={stageId(place.key, place.stage)} place={place} /> : <Contents />;
}
