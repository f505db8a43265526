import type { ReactElement } from 'react';
import { agentColour } from '../../drawing/geometry/colours';
import { agentMarks } from '../../drawing/geometry/text';

interface Props {
  readonly names: readonly string[];
  readonly agent: number;
  readonly hideName?: boolean;
}

/** The agent's mark in her colour, followed by her name. */
export function AgentBadge({ names, agent, hideName }: Props): ReactElement {
  const { fill, text } = agentColour(agent);
  return (
    <span className="relative inline-flex max-w-full min-w-0 items-center gap-1.5 align-middle">
      <span
        aria-hidden
        data-mark={agentMarks(names)[agent]}
        className="inline-grid h-4.5 min-w-4.5 shrink-0 place-items-center rounded-full px-0.5 text-[10px] leading-none font-bold before:content-[attr(data-mark)]"
        style={{ background: fill, color: text }}
      />
      <bdi className={hideName ? 'sr-only' : 'truncate'} title={names[agent]}>
        {names[agent]}
      </bdi>
    </span>
  );
}
