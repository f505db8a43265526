import type { ReactElement } from 'react';

export default function ExercisesPart(): ReactElement {
  return <h2 className="px-4 text-2xl font-semibold tracking-tight">Practice</h2>;
}
