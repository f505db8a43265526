import type { ReactElement, ReactNode } from 'react';
import type { TermKey } from '../../../content/glossary';
import { lazy } from '../../kit/lazy';
import { showDialog } from '../../kit/overlay';

const GlossaryDialog = lazy(() => import('./GlossaryDialog'));

export function showGlossary(term?: TermKey): void {
  showDialog(<GlossaryDialog term={term} />);
}

/** Words in running text that open the glossary at their entry. */
export function Term({ of, children }: { readonly of: TermKey; readonly children: ReactNode }): ReactElement {
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      title="Look it up in the glossary"
      onClick={() => showGlossary(of)}
      className="inline rounded-xs text-left underline decoration-edge decoration-dotted underline-offset-3 hover:text-accent hover:decoration-solid"
    >
      {children}
    </button>
  );
}
