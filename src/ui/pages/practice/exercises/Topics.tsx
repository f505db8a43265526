import { ArrowRight, Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import {
  EXERCISE_KINDS,
  EXERCISE_SETTINGS,
  KIND_TEXTS,
  LEVEL_NAMES,
  LEVELS,
  type ExerciseSetting,
  type Topic,
} from '../../../../content/exercises';
import { MASTERY, nextTopic, standingOn, type Standing } from '../../../../content/exercises/mastery';
import { indices } from '../../../../engine';
import { capitalised } from '../../../../explain/words';
import { paramsOfList, paramsOfPractice } from '../../../../formats/link/practice';
import { navigate } from '../../../../state/app';
import { practiceRecord } from '../../../../state/practice-record';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { Select } from '../../../kit/Select';

export const startTopic = (topic: Topic): void => navigate('practice', paramsOfPractice(topic));

/** The kinds of exercise, with the student's progress on each. */
export function Topics({ setting }: { readonly setting: ExerciseSetting }): ReactElement {
  const record = useStore(practiceRecord);
  const next = nextTopic(record, setting);
  const all = EXERCISE_KINDS.flatMap((kind) =>
    LEVELS.map((level) => standingOn(record, { kind, level, setting })),
  );
  return (
    <div className="mx-auto max-w-6xl space-y-4 px-3 pt-1 pb-6">
      <div className="flex flex-wrap items-end justify-between gap-3 px-1">
        <div className="max-w-xl space-y-1.5">
          <Heading className="scroll-mt-16 text-2xl font-semibold tracking-tight">
            Exercises that never run out
          </Heading>
          <p className="text-[0.9375rem] text-muted">
            Each has fresh numbers, small enough for pencil and paper, and any right answer counts. Get{' '}
            {MASTERY} right at the first try to master a level. Your record stays on this device.
          </p>
        </div>
        <Select
          label="Setting"
          options={EXERCISE_SETTINGS.map((value) => ({ value, label: capitalised(value) }))}
          value={setting}
          onChange={(chosen) => navigate('practice', paramsOfList(chosen))}
        />
      </div>
      <ul className="grid gap-3 sm:max-wide:grid-cols-2 wide:grid-cols-3">
        <li className="flex flex-col gap-2 rounded-xl bg-accent-wash p-4 wide:col-span-2">
          <h3 className="text-lg font-semibold">Your record</h3>
          <p className="grow">
            {all.filter(({ mastered }) => mastered).length} of {all.length} levels mastered for {setting}.{' '}
            {next
              ? standingOn(record, next).tried > 0 && 'Finish the level that you have begun.'
              : 'You have mastered every kind at its hardest. Try another setting.'}
          </p>
          {next && (
            <Button look="primary" className="self-start" onClick={() => startTopic(next)}>
              Try next: {KIND_TEXTS[next.kind].title}, {LEVEL_NAMES[next.level].toLowerCase()}
              <ArrowRight aria-hidden className="size-4 shrink-0" />
            </Button>
          )}
        </li>
        {EXERCISE_KINDS.map((kind) => (
          <li key={kind} className="panel flex flex-col gap-2 p-4">
            <h3 className="text-lg font-semibold">{KIND_TEXTS[kind].title}</h3>
            <p className="grow">{KIND_TEXTS[kind].summary}</p>
            <div role="group" aria-label={KIND_TEXTS[kind].title} className="flex flex-wrap gap-1.5">
              {LEVELS.map((level) => (
                <Button
                  key={level}
                  className="relative grow px-2!"
                  onClick={() => startTopic({ kind, level, setting })}
                >
                  <span className="sr-only">{`${KIND_TEXTS[kind].title}, `}</span>
                  {LEVEL_NAMES[level]}
                  <Ticks standing={standingOn(record, { kind, level, setting })} />
                </Button>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** How near a topic is to being mastered. */
export function Ticks({ standing: { unaided, mastered } }: { readonly standing: Standing }): ReactElement {
  const label = mastered ? 'mastered' : `${unaided} of ${MASTERY} right at the first try`;
  return (
    <span role="img" aria-label={label} title={label} className="flex shrink-0 items-center gap-0.5">
      {mastered ? (
        <Check strokeWidth={3} className="size-4 text-good" />
      ) : (
        indices(MASTERY).map((place) => (
          <span
            key={place}
            className={`size-2 rounded-full border ${place < unaided ? 'border-good bg-good' : 'border-edge'}`}
          />
        ))
      )}
    </span>
  );
}
