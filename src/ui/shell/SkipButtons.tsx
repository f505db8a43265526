import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../state/app';
import { firstVisit } from '../../state/first-visit';
import { focusOn } from '../kit/focus';

function skipTo(name: string, selector: string): ReactElement {
  return (
    <button
      type="button"
      onClick={() => focusOn(document.querySelector(selector))}
      className="panel fixed top-2 left-2 z-50 px-3 py-2 font-medium text-accent not-focus:-top-20"
    >
      Skip to {name}
    </button>
  );
}

/** The first Tab stops, out of sight until they have the focus. */
export function SkipButtons({ wide }: { readonly wide: boolean }): ReactElement {
  const threeColumns = useStore(app, ({ page, damagedLink }) => page === 'explore' && !damagedLink) && wide;
  const welcoming = useStore(firstVisit);
  return (
    <>
      {threeColumns && skipTo(welcoming ? 'the introduction' : 'Fairness', '[data-verdicts] h2')}
      {threeColumns && skipTo('the run', '[data-landing]')}
      {skipTo('the content', 'main')}
    </>
  );
}
