import { ArrowDown, ArrowRight, ArrowUp, Dices, Plus, Table2, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import {
  EXERCISE_KINDS,
  EXERCISE_SETTINGS,
  GENERATOR_VERSION,
  KIND_TEXTS,
  LEVEL_NAMES,
  LEVELS,
  type Topic,
} from '../../../../content/exercises';
import {
  MAX_TITLE_LENGTH,
  MAX_EXERCISES,
  redrawn,
  specDetail,
  specTitle,
  titleOf,
  type Homework,
  type ExerciseSpec,
} from '../../../../content/homework/homework';
import { capitalised } from '../../../../explain/words';
import { settingName } from '../../../../engine';
import { storedHomework } from '../../../../state/homework';
import { Button } from '../../../kit/Button';
import { fieldsOf } from '../../../kit/fields';
import { showDialog } from '../../../kit/overlay';
import { Select } from '../../../kit/Select';
import { OwnExerciseDialog } from './OwnExerciseDialog';
import { openStage, type HomeworkProps } from './navigation';
import { Preview } from './Preview';

const KINDS = EXERCISE_KINDS.map((value) => ({ value, label: KIND_TEXTS[value].title }));
const LEVEL_OPTIONS = LEVELS.map((value) => ({ value, label: LEVEL_NAMES[value] }));
const SETTINGS = EXERCISE_SETTINGS.map((value) => ({ value, label: capitalised(settingName(value)) }));

/** Short, to keep the link short. */
const newSeed = (): number => Math.floor(Math.random() * 1e6);

/** The detail is slow to compute, so it is computed once: give this a key that changes with the spec. */
function SpecDetail({ spec }: { readonly spec: ExerciseSpec }): ReactElement {
  const [detail] = useState(() => specDetail(spec));
  return <span className="text-xs text-muted">{detail}</span>;
}

export function Choosing({ homework, id }: HomeworkProps): ReactElement {
  const { title, specs } = homework;
  const [wanted, setWanted] = useState<Topic>({ kind: 'judge', level: 1, setting: 'goods' });
  const [chosen, setChosen] = useState(0);
  const shown = Math.min(chosen, specs.length - 1);
  const field = fieldsOf(wanted, setWanted);
  const isSaved = storedHomework().some(({ params }) => params.id === id);
  const [original, setOriginal] = useState<Homework>();
  const [announcement, setAnnouncement] = useState('');
  const edit = (next: Homework): void => {
    if (isSaved) setOriginal(homework);
    openStage(next, 'choose');
  };
  const change = (next: readonly ExerciseSpec[], show: number): void => {
    edit({ title, specs: next });
    setChosen(show);
  };
  const put = (spec: ExerciseSpec, place: number): void => {
    change(specs.toSpliced(place, 1, spec), place);
    setAnnouncement(
      `${place < specs.length ? 'Drew' : 'Added'} exercise ${place + 1}: ${specTitle(spec)}. ${specDetail(spec)}.`,
    );
  };
  const add = (spec: ExerciseSpec): void => put(spec, specs.length);
  const move = (to: number): void => {
    if (to in specs) change(specs.with(shown, specs[to]).with(to, specs[shown]), to);
  };
  const isFull = specs.length >= MAX_EXERCISES;
  const spec = specs.at(shown);
  return (
    <div className="grid items-start gap-2 md:grid-cols-[21rem_minmax(0,1fr)]">
      <ChangeWarning isSaved={isSaved} original={original} />
      <p role="status" className="sr-only">
        {announcement}
      </p>
      <section className="panel space-y-3 p-4">
        <label className="flex items-center gap-2">
          <span className="text-muted">Title</span>
          <input
            dir="auto"
            placeholder="Homework"
            maxLength={MAX_TITLE_LENGTH}
            value={title}
            onChange={({ target }) => edit({ title: target.value.replace(/\p{Surrogate}/gu, ''), specs })}
            className="field w-0 grow"
          />
        </label>
        <div role="group" aria-label="New exercise" className="grid grid-cols-2 gap-2 border-t pt-3">
          <Select label="Exercise" hideLabel className="col-span-2" options={KINDS} {...field('kind')} />
          <Select label="Level" hideLabel options={LEVEL_OPTIONS} {...field('level')} />
          <Select label="Setting" hideLabel options={SETTINGS} {...field('setting')} />
          <Button
            icon={Plus}
            look={spec ? 'outline' : 'primary'}
            disabled={isFull}
            onClick={() => add({ ...wanted, seed: newSeed(), version: GENERATOR_VERSION })}
          >
            Add
          </Button>
          <Button
            icon={Table2}
            className="px-1.5! whitespace-nowrap"
            disabled={isFull}
            onClick={() => showDialog(<OwnExerciseDialog onAdd={add} />)}
          >
            From Explore…
          </Button>
          <p className="col-span-2 text-muted">
            {isFull ? `A homework has at most ${MAX_EXERCISES} exercises.` : KIND_TEXTS[wanted.kind].summary}
          </p>
        </div>
        {spec && (
          <>
            <ol aria-label="Exercises" className="border-t pt-2">
              {specs.map((each, index) => (
                <li key={index}>
                  <button
                    type="button"
                    aria-current={index === shown}
                    onClick={() => setChosen(index)}
                    className="w-full rounded-md px-2 py-1 text-left hover:bg-wash aria-[current=true]:bg-accent-wash"
                  >
                    <span className="block font-medium">{`${index + 1}. ${specTitle(each)}`}</span>
                    <SpecDetail key={JSON.stringify(each)} spec={each} />
                  </button>
                </li>
              ))}
            </ol>
            <Button
              look="primary"
              icon={ArrowRight}
              className="w-full"
              onClick={() => openStage(homework, 'share')}
            >
              Get the link
            </Button>
          </>
        )}
      </section>
      {spec ? (
        <Preview spec={spec} number={shown + 1}>
          {!('given' in spec) && (
            <Button icon={Dices} onClick={() => put(redrawn(spec, newSeed), shown)}>
              Another exercise
            </Button>
          )}
          <Button
            icon={ArrowUp}
            label="Move up"
            aria-disabled={shown === 0}
            onClick={() => move(shown - 1)}
          />
          <Button
            icon={ArrowDown}
            label="Move down"
            aria-disabled={shown === specs.length - 1}
            onClick={() => move(shown + 1)}
          />
          <Button
            icon={Trash2}
            label="Remove this exercise"
            onClick={() => change(specs.toSpliced(shown, 1), shown)}
          />
        </Preview>
      ) : (
        <p className="rounded-xl border border-dashed border-edge px-5 py-16 text-center text-muted">
          Add an exercise, and it shows here as a student will see it.
        </p>
      )}
    </div>
  );
}

interface WarningProps {
  /** Whether the homework on screen may have been handed out. */
  readonly isSaved: boolean;
  /** The saved homework that it was edited from. */
  readonly original?: Homework;
}

function ChangeWarning({ isSaved, original }: WarningProps): ReactElement {
  return (
    <div
      role="status"
      aria-label="Changes"
      className="col-span-full flex flex-wrap items-center gap-x-3 gap-y-1 rounded-lg bg-lit px-3 py-2 empty:hidden"
    >
      {isSaved ? (
        <p>
          If you have handed this out, leave it as it is. Any change, even to the title, makes another
          homework, which cannot mark the hand-ins of this one.
        </p>
      ) : (
        original && (
          <>
            <p className="min-w-0 grow basis-80 wrap-anywhere">
              <strong className="font-semibold">This is now another homework, with another link.</strong>{' '}
              Hand-ins for “<bdi>{titleOf(original)}</bdi>” are marked only there. It stays under All
              homework.
            </p>
            <Button onClick={() => openStage(original, 'choose')}>Undo the changes</Button>
          </>
        )
      )}
    </div>
  );
}
