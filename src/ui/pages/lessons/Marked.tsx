import type { ReactElement } from 'react';
import { readMarkup } from '../../../content/lessons/markup';
import { Term } from '../../panels/glossary/Term';

export function Marked({ text }: { readonly text: string }): ReactElement {
  return (
    <>
      {readMarkup(text).map(({ text: words, strong, term, after }, index) =>
        term ? (
          <span key={index} className="whitespace-nowrap">
            <Term of={term}>{words}</Term>
            {after}
          </span>
        ) : strong ? (
          <strong key={index} className="font-semibold">
            {words}
          </strong>
        ) : (
          words
        ),
      )}
    </>
  );
}
