import { lazy, Suspense, useMemo, type ComponentType, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { quote } from '../../../engine';
import type { Route } from '../../../formats/link/link';
import { app, navigate } from '../../../state/app';
import { Segments } from '../../kit/Segments';
import { DamagedLink } from '../../panels/DamagedLink';

interface Part {
  /** Its `part` in a link. The first needs none. */
  readonly key: string;
  readonly label: string;
  /** Gets the link's other parameters, and checks them itself. */
  readonly Component: ComponentType<{ readonly params: Route['params'] }>;
}

const PARTS: readonly Part[] = [
  { key: 'practice', label: 'Exercises', Component: lazy(() => import('./exercises/ExercisesPart')) },
  { key: 'homework', label: 'Homework', Component: lazy(() => import('./homework/HomeworkPart')) },
  { key: 'class', label: 'Your own things', Component: lazy(() => import('./class/ClassPart')) },
];

export default function PracticePage(): ReactElement {
  const all = useStore(app, (state) => state.params);
  const { key, params } = useMemo(() => {
    const { part = PARTS[0].key, ...rest } = all;
    return { key: part, params: rest };
  }, [all]);
  const part = PARTS.find((each) => each.key === key);
  if (!part) {
    const keys = PARTS.map((each) => each.key).join(', ');
    return <DamagedLink problem={`in “part”: ${quote(key)} is not one of ${keys}`} />;
  }
  // An open exercise or homework has its own way back, and on a phone needs the room.
  const isOpen = 'exercise' in params || 'id' in params;
  return (
    <div className="flex h-full flex-col">
      <Segments
        label="Part"
        className={`mx-3 mb-2 shrink-0 bg-ink/6! sm:mx-auto sm:w-96 print:hidden ${isOpen ? 'max-sm:hidden' : ''}`}
        options={PARTS.map((each) => ({ value: each.key, label: each.label }))}
        value={key}
        onChange={(next) => navigate('practice', next === PARTS[0].key ? {} : { part: next })}
      />
      <div className="relative min-h-0 grow overflow-y-auto">
        <Suspense key={key}>
          <part.Component params={params} />
        </Suspense>
      </div>
    </div>
  );
}
