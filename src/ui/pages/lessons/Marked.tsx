import type { ReactElement } from 'react';
import { readMarkup } from '../../../content/lessons/markup';
import { Term } from '../../panels/glossary/Term';

export function Marked({ text }: { readonly text: string }): ReactElement {
  return (
    <>
      {readMarkup(text).map(({ text: words, strong, term }, index) =>
        term ? (
          <Term key={index} of={term}>
            {words}
          </Term>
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
