import { Check, Dices } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { LESSONS } from '../../../content/lessons/course';
import type { Task } from '../../../content/lessons/lesson';
import { readMarkup } from '../../../content/lessons/markup';
import { PARAMETERS } from '../../../content/lessons/parameters';
import { paramsAfter, paramsOfScreen, type Place } from '../../../formats/link/lesson';
import { navigate } from '../../../state/app';
import { Button } from '../../kit/Button';
import { focusOn } from '../../kit/focus';
import { Term } from '../../panels/glossary/Term';
import { Inequalities } from '../../panels/proof/Inequalities';
import { YourTurn } from '../../panels/widgets/Widget';
import { ParameterFields } from './ParameterFields';
import type { Attempt } from './useAttempt';
import type { LiveStage } from './useStage';

interface Props {
  readonly place: Place;
  readonly live: LiveStage;
  readonly attempt: Attempt;
}

/** What is said and asked on a screen. Once its task is over, the explanation takes the place of what was said. */
export function StageWords({ place, live, attempt: { controls, feedback } }: Props): ReactElement {
  const { screen, answer, script, index } = live;
  const { task } = screen;
  const asking = task && answer.outcome === 'open';
  const words = useRef<HTMLDivElement>(null);
  const turn = useRef<HTMLElement>(null);
  const outcome = `${live.id} ${answer.outcome}`;
  useEffect(() => {
    // The focused option or good has been removed.
    const gone = document.activeElement === document.body && document.hasFocus();
    // Next has become Show me, so a second Enter would give the answer away.
    const onShowMe = document.activeElement?.matches('[data-show-me]');
    if (gone || onShowMe) focusOn(turn.current ?? words.current);
  }, [outcome]);
  return (
    <>
      <div ref={words} role="status" aria-label="Text" className="space-y-2">
        {task && !asking ? (
          <>
            <p className="mb-1 text-[0.88em] leading-snug text-muted">
              <Marked text={task.prompt} />
            </p>
            <Outcome task={task} solved={answer.outcome === 'solved'} />
            <p>
              <Marked text={task.explanation} />
            </p>
          </>
        ) : (
          <p>
            <Marked text={screen.text} />
            {/* The question stands below with its controls, but must be heard with the text. */}
            {task && (
              <span className="sr-only">{` ${readMarkup(task.prompt)
                .map(({ text, after = '' }) => text + after)
                .join('')}`}</span>
            )}
          </p>
        )}
        {answer.outcome === 'shown' && !live.final && !live.ticked && (
          <p className="text-xs text-muted in-data-presenting:hidden">
            Show me earns no tick. Try again to solve it yourself.
          </p>
        )}
        {answer.revealed && answer.outcome === 'solved' && !live.ticked && (
          <p className="text-xs text-muted">
            You had seen this answer, so the tick comes with the lesson’s last stage.
          </p>
        )}
        {!task && <Inequalities step={screen} />}
      </div>
      {asking && (
        <YourTurn ref={turn} prompt={<Marked text={task.prompt} />} controls={controls} feedback={feedback} />
      )}
      <ParameterFields place={place} names={screen.adjustable ?? []} screen={index} />
      {live.final && !asking && index === script.screens.length - 1 && (
        <Ending place={place} earned={live.earned} />
      )}
      {script.credit && index === 0 && !asking && (
        <p className="text-xs text-muted">Credit: {script.credit}.</p>
      )}
    </>
  );
}

function Outcome({ task, solved }: { readonly task: Task; readonly solved: boolean }): ReactElement {
  const right = task.kind === 'question' && task.options.find((option) => option.right)?.label;
  const [praise, reveal] = right
    ? [`Right: ${right}`, `The answer: ${right}`]
    : ['You did it', 'Here is one way'];
  return (
    <p className={`flex items-center gap-1.5 font-semibold ${solved ? 'text-good' : ''}`}>
      {solved && <Check aria-hidden strokeWidth={3} className="size-4 shrink-0" />}
      {solved ? praise : reveal}
    </p>
  );
}

/** Closes a lesson: how it went, other numbers to try, and what comes next. */
function Ending({ place, earned }: { readonly place: Place; readonly earned: boolean }): ReactElement {
  const next = paramsAfter(place);
  const round = `${(place.settings.round % PARAMETERS.round.max) + 1}`;
  return (
    <div
      className={`flex items-center gap-2 rounded-lg p-2 pl-3 text-[0.93em] leading-snug ${earned ? 'bg-good-wash' : 'bg-wash'}`}
    >
      <p className="grow">
        {!earned && 'For the tick, press Again and be right at the first try. '}
        {next
          ? `Next lesson: “${LESSONS[next.lesson].title}”.`
          : 'That is the whole course. Next, try values of your own in Explore.'}
      </p>
      <Button
        aria-label="Again, on fresh numbers"
        icon={Dices}
        onClick={() => navigate('lessons', { ...paramsOfScreen(place, 0), round })}
      >
        Again
      </Button>
    </div>
  );
}

function Marked({ text }: { readonly text: string }): ReactElement {
  return (
    <>
      {readMarkup(text).map(({ text: words, strong, term, after }, index) =>
        term ? (
          <span key={index} className="whitespace-nowrap">
            <Term of={term}>{words}</Term>
            {after}
          </span>
        ) : strong ? (
          <strong key={index} className="font-semibold">
            {words}
          </strong>
        ) : (
          words
        ),
      )}
    </>
  );
}
