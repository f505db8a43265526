import { Undo2 } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import type { Place } from '../../../formats/link/lesson';
import { Button } from '../../kit/Button';
import { Knobs } from './Knobs';
import { Prose } from './Prose';
import { AttemptCard, QuestionCard } from './TaskCard';
import type { LiveStage } from './useStage';

interface Props {
  readonly place: Place;
  readonly live: LiveStage;
}

const DRIFTS = {
  values: {
    text: 'You have changed the grid, so this stage’s text no longer applies. The panels judge your values.',
    action: 'Restore the lesson’s values',
  },
  allocation: {
    text: 'You have moved goods. The text is about the lesson’s allocation; the panels judge yours.',
    action: 'Restore the lesson’s allocation',
  },
};

/** A stage's words: the text, the task, and what it teaches. */
export function StageText({ place, live }: Props): ReactElement {
  const { script, drift, done } = live;
  const { task, moral, credit } = script;
  const card = { done, onSolve: live.solve, onRestart: live.restart };
  const lessonLearnt = useRef<HTMLDivElement>(null);
  const wasDone = useRef(done);
  useEffect(() => {
    // Only an answer scrolls: during a goal or a cut, the reader's finger is on the picture.
    if (done && !wasDone.current && task?.kind === 'question')
      lessonLearnt.current?.scrollIntoView({ block: 'nearest' });
    wasDone.current = done;
  }, [done, task]);
  const applies = drift !== 'values';
  return (
    <div className="flex flex-col gap-3 text-[0.9375rem] leading-[1.45] min-[1700px]:text-lg">
      <Knobs place={place} />
      {applies && <Prose paragraphs={script.text} />}
      {applies && credit && <p className="text-xs text-muted">Credit: {credit}.</p>}

      {drift && (
        <div role="alert" className="space-y-2 rounded-lg bg-lit p-3 text-sm">
          <p>{DRIFTS[drift].text}</p>
          <Button icon={Undo2} onClick={live.restore}>
            {DRIFTS[drift].action}
          </Button>
        </div>
      )}
      {applies &&
        task &&
        (task.kind === 'question' ? (
          <QuestionCard question={task} {...card} />
        ) : (
          <AttemptCard prompt={task.prompt} judgement={live.judgement} {...card} />
        ))}
      <div
        ref={lessonLearnt}
        role="status"
        aria-label="Explanation"
        className="scroll-my-3 border-l-3 border-good pl-3 empty:-mt-3"
      >
        {applies && done && moral && <Prose paragraphs={moral} />}
      </div>
    </div>
  );
}
