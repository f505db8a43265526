import { useEffect, type ReactElement } from 'react';
import { onCommonScale } from '../../../explain/piles';
import type { Place } from '../../../formats/link/lesson';
import { app } from '../../../state/app';
import { Workspace } from '../../../state/workspace';
import { isTaken } from '../../kit/keys';
import { ValueTable } from '../../panels/ValueTable';
import { StageFooter } from './StageFooter';
import { StageHeading } from './StageHeading';
import { StagePicture } from './StagePicture';
import { StageWords } from './StageWords';
import { useAttempt } from './useAttempt';
import { useStage } from './useStage';

const FORWARD_KEYS = ['PageDown', 'ArrowRight'];
const BACK_KEYS = ['PageUp', 'ArrowLeft'];

/**
 * One screen of a stage, with its words and its whole picture in view together: side by side where there is room, and
 * otherwise one above the other, where the picture gives up the height that the words need.
 */
export function StageView({ place }: { readonly place: Place }): ReactElement {
  const live = useStage(place);
  const { screen, script, forward, back } = live;
  const attempt = useAttempt(live);
  const table =
    attempt.table ??
    (screen.table && { instance: screen.table.instance, allocation: screen.table.allocation });
  const sequence = script.screens
    .flatMap(({ picture, task }) => [picture, task?.kind === 'question' ? task.reveal : undefined])
    .filter((each) => each?.kind === 'piles');
  const picture =
    attempt.picture?.kind === 'piles' ? onCommonScale(attempt.picture, sequence) : attempt.picture;

  useEffect(() => {
    const workspace = new Workspace(script.doc, { step: Infinity });
    app.setState({ stage: workspace });
    const unfollow = workspace.solver.follow();
    return () => {
      unfollow();
      app.setState({ stage: null });
    };
  }, [script]);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const move = FORWARD_KEYS.includes(event.key) ? forward : BACK_KEYS.includes(event.key) ? back : null;
      // A radio button needs the arrows, but a clicker's Page keys must still turn the screen.
      const fromRadio = event.target instanceof Element && event.target.matches('[type=radio]');
      const taken = fromRadio ? event.key.startsWith('Arrow') : isTaken(event);
      if (!move || event.ctrlKey || event.metaKey || event.altKey || taken) return;
      event.preventDefault();
      move();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });

  return (
    <div className="@container mx-auto h-full max-w-[100rem] min-h-110 px-2 pb-2 max-sm:px-0 max-sm:pb-0 wide:px-3 wide:pb-3">
      <article
        aria-label="Lesson"
        className="panel grid h-full grid-cols-1 grid-rows-[auto_minmax(11rem,1fr)_auto_auto] text-[0.9375rem] leading-[1.4] [grid-template-areas:'head'_'picture'_'words'_'foot'] max-sm:rounded-none max-sm:border-x-0 max-sm:border-b-0 @3xl:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] @3xl:grid-rows-[auto_minmax(0,1fr)_auto] @3xl:text-xl @3xl:leading-[1.4] @3xl:[grid-template-areas:'head_picture'_'words_picture'_'foot_picture']"
      >
        <StageHeading place={place} />
        <div
          data-words
          className="relative flex min-h-44 flex-col gap-2 overflow-y-auto px-3 py-2 [grid-area:words] @3xl:gap-3 @3xl:px-5"
        >
          <StageWords place={place} live={live} attempt={attempt} />
        </div>
        <section
          aria-label="Picture"
          className="flex min-h-0 flex-col gap-2 px-2 text-sm [grid-area:picture] @3xl:border-l @3xl:p-5 @3xl:text-lg"
        >
          {table && <ValueTable {...table} alone={!picture} />}
          {picture && <StagePicture picture={picture} actions={attempt.actions} />}
        </section>
        <StageFooter place={place} live={live} />
      </article>
    </div>
  );
}
