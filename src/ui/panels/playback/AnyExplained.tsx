import type { ReactNode } from 'react';
import type { AlgorithmText } from '../../../algorithms/common/explain';
import { algorithmText } from '../../../algorithms/explanations';
import { algorithmKeyOf } from '../../../content/captions';
import type { Doc } from '../../../document/document';
import { settingOf } from '../../../engine';

export interface ExplainedProps {
  readonly doc: Doc;
  readonly children: (text: AlgorithmText) => ReactNode;
}

/** It brings every algorithm's explanation with it, so it loads on first use. */
export default function AnyExplained({ doc, children }: ExplainedProps): ReactNode {
  return children(algorithmText(algorithmKeyOf(doc), settingOf(doc.instance)));
}
