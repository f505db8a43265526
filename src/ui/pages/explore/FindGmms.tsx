import { Search } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { useDoc, useResults, useWorkspace } from '../../panels/workspace';

const SEARCH_NOTES = {
  found: 'Found: this allocation is GMMS.',
  none: 'Proved: no GMMS allocation exists. This one comes nearest.',
  undecided: 'Undecided: no GMMS allocation has been found yet.',
  optimal: 'Proved best for the algorithm’s aim.',
  'best-found': 'Best found for the algorithm’s aim; not proved.',
};

/** Offers the search where the allocation is not GMMS, and says how a search stands. */
export function FindGmms({ onStart }: { readonly onStart?: () => void }): ReactElement {
  const workspace = useWorkspace();
  const fails = useResults((results) => results.checks.gmms?.holds === false);
  const search = useResults(({ docRun, fresh }) => (fresh ? docRun?.run.search : undefined));
  const searched = useDoc((doc) => doc.mode === 'run' && doc.algorithm === 'gmms');
  const status = useRef<HTMLDivElement>(null);
  const start = (): void => {
    // The button is about to go, and would take the keyboard's place with it.
    status.current?.focus();
    workspace.showEvidence(null);
    workspace.runAlgorithm('gmms');
    onStart?.();
  };
  return (
    <div ref={status} tabIndex={-1} className="flex min-h-9 shrink-0 flex-col justify-end gap-2 outline-none">
      <p role="status" aria-label="Search" className="px-1 font-medium empty:hidden">
        {search && SEARCH_NOTES[search]}
      </p>
      {fails && !searched && (
        <Button icon={Search} onClick={start}>
          Find a GMMS allocation
        </Button>
      )}
    </div>
  );
}
