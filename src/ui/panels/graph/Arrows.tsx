import type { ReactElement } from 'react';
import { arrowMatters, litArrows, narratorOf, walkArrows } from '../../../drawing/geometry/emphasis';
import { indices } from '../../../engine';
import type { AgentPair, GraphMarks } from '../../../explain/picture';
import type { Scene } from '../../../explain/scene';

interface Props {
  readonly scene: Scene;
  readonly marks?: GraphMarks;
  readonly pointed: AgentPair | null;
  readonly onPoint?: (pair: AgentPair | null) => void;
  readonly onPress?: (agent: number, other: number) => void;
}

/** An element for every ordered pair, so that an arrow can fade after its envy has ended. `motion.ts` shapes them. */
export function Arrows({ scene, marks, pointed, onPoint, onPress }: Props): ReactElement {
  const agents = indices(scene.allocation.length);
  const lit = marks?.walk ? walkArrows(marks.walk) : litArrows(scene);
  const matters = marks && arrowMatters(scene, marks);
  const say = narratorOf(scene);
  const crowded = agents.length > 6;
  const arrow = (agent: number, other: number): ReactElement => {
    const key = `${agent}-${other}`;
    const present = scene.envy.envies(agent, other);
    const isPointed = pointed?.join('-') === key;
    const faint = matters?.([agent, other]) === false && !isPointed;
    const colour = lit.has(key) ? 'var(--cycle)' : isPointed ? 'var(--accent)' : 'var(--edge)';
    // The amounts are in the tooltip. A picture without one leaves them out, as a lesson may ask for them.
    const name = (): string =>
      onPoint ? say.envy(agent, other) : `${say.agent(agent)} envies ${say.agent(other)}.`;
    const point = (): void => onPoint?.([agent, other]);
    const leave = (): void => onPoint?.(null);
    return (
      <g
        key={key}
        data-arrow={key}
        data-lit={lit.has(key)}
        data-faint={faint}
        // `motion.ts` owns the group's opacity, so the paths fade.
        className="outline-none *:transition-opacity data-[faint=true]:*:opacity-25"
        {...(present
          ? { role: 'img', 'aria-label': name(), tabIndex: onPoint && 0 }
          : { 'aria-hidden': true, pointerEvents: 'none' })}
        onPointerEnter={point}
        onPointerLeave={({ pointerType }) => pointerType !== 'touch' && leave()}
        onFocus={point}
        onBlur={leave}
        onClick={() => onPress?.(agent, other)}
      >
        {onPoint && <path className="line" fill="none" stroke="transparent" strokeWidth={crowded ? 8 : 16} />}
        <path
          className="line"
          fill="none"
          stroke={colour}
          strokeWidth={lit.has(key) || isPointed ? 3.5 : crowded ? 1.1 : 1.75}
        />
        <path
          className="head"
          fill={colour}
          stroke={colour}
          strokeWidth={lit.has(key) || isPointed ? 2.5 : 0}
          strokeLinejoin="round"
        />
      </g>
    );
  };
  return (
    <g>
      {agents.flatMap((agent) =>
        agents.filter((other) => other !== agent).map((other) => arrow(agent, other)),
      )}
    </g>
  );
}
