import { ChevronDown, Dices, Ellipsis, Plus, TriangleAlert } from 'lucide-react';
import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { columnsOf } from '../../../document/columns';
import { countOf } from '../../../engine';
import { sizeText, vocabularyOf } from '../../../explain/vocabulary';
import { capitalised, isolate } from '../../../explain/words';
import { Button } from '../../kit/Button';
import { MenuButton } from '../../kit/MenuButton';
import { lazy } from '../../kit/lazy';
import { showDialog } from '../../kit/overlay';
import { UndoButtons } from '../hands/UndoButtons';
import { useDoc, useWorkspace } from '../workspace';
import { Grid } from './Grid';
import { GridController } from './controller';
import { single } from './selection';

const GenerateDialog = lazy(() => import('./GenerateDialog'));

interface Props {
  /** A line or two about the instance. */
  readonly caption?: ReactNode;
  /** Leaves out the tools that change the instance's size. */
  readonly plain?: boolean;
  readonly className?: string;
}

export function ValuesPanel({ caption, plain, className = '' }: Props): ReactElement {
  const workspace = useWorkspace();
  const grid = useMemo(() => new GridController(workspace), [workspace]);
  const instance = useDoc((doc) => doc.instance);
  const { agents, goods } = instance;
  const { item, value } = vocabularyOf(instance);
  useEffect(() => grid.attach(), [grid]);
  return (
    <section aria-label="Values" className={`panel flex min-h-0 flex-col p-3 ${className}`}>
      <div className="flex items-center gap-2 pl-1">
        <h2 className="heading">{capitalised(value)}s</h2>
        <div className="min-w-0 grow text-xs text-muted">
          {plain ? (
            sizeText(instance)
          ) : (
            <MenuButton
              name="Setting"
              look="quiet"
              title="Goods, chores, entitlements or combinations"
              aria-label={`${sizeText(instance)}: change the setting`}
              className="gap-1 px-1.5 font-normal"
              entries={async () => (await import('./setting-menu')).settingMenu(grid)}
            >
              {sizeText(instance)}
              <ChevronDown aria-hidden className="size-3.5 text-accent" />
            </MenuButton>
          )}
        </div>
        <UndoButtons />
      </div>
      {caption && <p className="px-1 pb-1 text-muted">{caption}</p>}
      <Grid grid={grid} />
      <DraftProblems grid={grid} />
      {!plain && (
        <div className="flex flex-wrap gap-1.5 pt-3">
          <Button icon={Plus} aria-label="Add agent" onClick={() => grid.insert('agents', agents.length)}>
            Agent
          </Button>
          <Button icon={Plus} aria-label={`Add ${item}`} onClick={() => grid.insert('goods', goods.length)}>
            {capitalised(item)}
          </Button>
          <MenuButton
            name="Rename, move or remove"
            icon={Ellipsis}
            entries={async () => (await import('./menu')).gridMenu(grid)}
          />
          <Button icon={Dices} className="ml-auto" onClick={() => showDialog(<GenerateDialog />)}>
            Generate
          </Button>
        </div>
      )}
    </section>
  );
}

/** Says why the latest bad cell is bad, and which value is in force meanwhile. */
function DraftProblems({ grid }: { readonly grid: GridController }): ReactElement {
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
