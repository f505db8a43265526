import { useEffect, useMemo, type ReactElement } from 'react';
import { attempt, InputError } from '../../../../engine';
import type { Route } from '../../../../formats/link/link';
import { readPractice } from '../../../../formats/link/practice';
import { practiceRecord } from '../../../../state/practice-record';
import { DamagedLink } from '../../../panels/DamagedLink';
import { Topics } from './Topics';
import { Try } from './Try';

export default function ExercisesPart({ params }: { readonly params: Route['params'] }): ReactElement {
  useEffect(() => practiceRecord.refresh(), [params]);
  const place = useMemo(() => attempt(() => readPractice(params)), [params]);
  if (place instanceof InputError) return <DamagedLink problem={place.message} />;
  return place.recipe ? (
    <Try key={JSON.stringify(place.recipe)} recipe={place.recipe} />
  ) : (
    <Topics setting={place.setting} />
  );
}
