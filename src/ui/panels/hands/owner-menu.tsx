import { vocabularyOf } from '../../../explain/vocabulary';
import { isolate, shorten, shortName } from '../../../explain/words';
import { giveGood } from '../../../document/edits';
import { NOBODY } from '../../../engine';
import type { Workspace } from '../../../state/workspace';
import { AgentBadge } from '../../kit/AgentBadge';
import { showMenu, type MenuItem, type OpenMenu } from '../../kit/overlay';

/** Moving a good without dragging, from its chip or from the grid. */
export function showOwnerMenu(workspace: Workspace, good: number, anchor: OpenMenu['anchor']): void {
  const { instance, owners } = workspace.doc;
  const item = (agent: number): MenuItem => ({
    label:
      agent === NOBODY ? (
        'The pool'
      ) : (
        <span className="flex items-center justify-between gap-4">
          <AgentBadge names={instance.agents} agent={agent} />{' '}
          <span className="shrink-0 text-muted tabular-nums">
            {vocabularyOf(instance).worth} {shorten(instance.values[agent][good], 12)}
          </span>
        </span>
      ),
    disabled: owners?.[good] === agent,
    run: () => workspace.edit((doc) => giveGood(doc, good, agent)),
  });
  const label = `Give ${isolate(shortName(instance.goods, good))} to`;
  showMenu({
    label,
    anchor,
    entries: [label, ...instance.agents.map((_, agent) => item(agent)), null, item(NOBODY)],
  });
}
