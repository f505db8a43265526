import type { ReactElement } from 'react';
import { PlayedRun } from '../../../algorithms';
import { promptFor } from '../../../algorithms/objections';
import { playOn, withChoices } from '../../../document/edits';
import { choicesUpTo } from '../../../document/scene';
import { narratorOf } from '../../../drawing/geometry/emphasis';
import { poolOf } from '../../../engine';
import { Button } from '../../kit/Button';
import { MenuButton } from '../../kit/MenuButton';
import type { MenuEntry } from '../../kit/overlay';
import { Sentence } from '../playback/Sentence';
import { useScene, useView, useWorkspace } from '../workspace';
import { CycleButtons } from './CycleButtons';
import { choose, rewound } from './moves';

/** Asks for the next of the algorithm's open choices, and explains a move that it does not allow. */
export default function PlayControls(): ReactElement | null {
  const workspace = useWorkspace();
  const scene = useScene();
  const objection = useView((view) => view.objection);
  if (!scene) return null;
  const say = narratorOf(scene);
  const picker = scene.event?.type === 'choose' ? scene.event.agent : null;
  const pool = poolOf(scene.owners);
  const { due } = new PlayedRun(scene.valuations, choicesUpTo(scene, scene.step));
  const [cycleDue, over] = [due === 'cycle', due === null];

  const auto = (count: number): void => {
    const doc = rewound(workspace);
    workspace.goTo(Infinity);
    workspace.edit(() => playOn(doc, count));
  };
  const candidates = (): MenuEntry[] =>
    picker === null
      ? scene.allocation.map((_, agent) => ({
          label: say.agent(agent),
          run: () => choose(workspace, { type: 'agent', agent }),
        }))
      : pool.map((good) => ({
          label: `${say.good(good)}, ${say.words.worth} ${say.shownValue(picker, good)}`,
          run: () => choose(workspace, { type: 'good', good }),
        }));

  return (
    <div className="flex min-h-32 flex-col justify-between gap-2">
      <div className="space-y-0.5">
        <p role="status" className="font-semibold">
          {promptFor(say, due, picker ?? 0)}
        </p>
        <p role="alert" className="wrap-anywhere text-bad">
          {objection}
        </p>
        {!objection && scene.step > 0 && <Sentence className="text-muted" />}
      </div>
      <div className="flex flex-wrap items-center gap-2">
        {cycleDue ? (
          <CycleButtons scene={scene} onCycle={(cycle) => choose(workspace, { type: 'cycle', cycle })} />
        ) : over ? (
          <Button onClick={() => workspace.edit((doc) => withChoices(doc, []))}>Start again</Button>
        ) : (
          <MenuButton name="Choices" look="primary" entries={candidates}>
            Choose…
          </MenuButton>
        )}
        <Button aria-disabled={over} onClick={() => !over && auto(1)}>
          Choose for me
        </Button>
        <Button aria-disabled={over} onClick={() => !over && auto(Infinity)}>
          Finish for me
        </Button>
      </div>
    </div>
  );
}
