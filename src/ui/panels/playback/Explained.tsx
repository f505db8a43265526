import type { ReactNode } from 'react';
import { algorithmKeyOf } from '../../../content/captions';
import { modelOf, settingOf } from '../../../engine';
import { vocabularyOf } from '../../../explain/vocabulary';
import { lazy } from '../../kit/lazy';
import type { ExplainedProps } from './AnyExplained';
import explainEfl from '../../../algorithms/efl/explain';

const AnyExplained = lazy(() => import('./AnyExplained'));

/** Renders with the words of the document's algorithm. Only those of Algorithm 1 come with the first screen. */
export function Explained({ doc, children }: ExplainedProps): ReactNode {
  if (algorithmKeyOf(doc) !== 'efl') return <AnyExplained doc={doc}>{children}</AnyExplained>;
  const model = modelOf(settingOf(doc.instance));
  return children(explainEfl(vocabularyOf(model), model));
}
