import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { isolate } from '../../../explain/words';
import { columnsOf } from '../../../document/columns';
import { countOf } from '../../../engine';
import { useDoc } from '../workspace';
import type { GridController } from './controller';
import { single } from './selection';

/** Says why the latest bad cell is bad, and which value is in force meanwhile. */
export function DraftProblems({ grid }: { readonly grid: GridController }): ReactElement {
  const drafts = useDoc((doc) => doc.drafts);
  const instance = useDoc((doc) => doc.instance);
  const { headings, rows } = columnsOf(instance);
  const draft = drafts.at(-1);
  return (
    <div role="alert" className="shrink-0">
      {draft && (
        <button
          type="button"
          onClick={() => grid.select(single({ row: draft.agent, column: draft.good }))}
          className="mt-2 flex w-full gap-2 rounded-md bg-bad-wash px-2.5 py-1.5 text-left text-xs wrap-anywhere text-bad"
        >
          <TriangleAlert aria-hidden className="size-4 shrink-0" />
          {`${isolate(instance.agents[draft.agent])}, ${isolate(headings[draft.good])}: ${draft.problem}. The last valid value, ${rows[draft.agent][draft.good]}, stays in force.`}
          {drafts.length > 1 && ` (${countOf(drafts.length, 'bad cell')} in all.)`}
        </button>
      )}
    </div>
  );
}
