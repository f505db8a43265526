import { ArrowDown, ArrowRight, ArrowUp, Dices, Plus, Table2, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import {
  EXERCISE_KINDS,
  EXERCISE_SETTINGS,
  GENERATOR_VERSION,
  KIND_TEXTS,
  LEVEL_NAMES,
  LEVELS,
  type Recipe,
} from '../../../../content/exercises';
import {
  MAX_TITLE_LENGTH,
  MAX_TASKS,
  redrawn,
  taskDetail,
  taskTitle,
  type Homework,
  type Task,
} from '../../../../content/homework/homework';
import { capitalised } from '../../../../content/words';
import { settingName } from '../../../../engine';
import { storedHomework } from '../../../../state/homework';
import { Button } from '../../../kit/Button';
import { fieldsOf } from '../../../kit/fields';
import { showDialog } from '../../../kit/overlay';
import { Select } from '../../../kit/Select';
import { ChangeWarning } from './ChangeWarning';
import { OwnTaskDialog } from './OwnTaskDialog';
import { openStage } from './places';
import { Preview } from './Preview';

const KINDS = EXERCISE_KINDS.map((value) => ({ value, label: KIND_TEXTS[value].title }));
const LEVEL_OPTIONS = LEVELS.map((value) => ({ value, label: LEVEL_NAMES[value] }));
const SETTINGS = EXERCISE_SETTINGS.map((value) => ({ value, label: capitalised(settingName(value)) }));

/** Short, to keep the link short. */
const newSeed = (): number => Math.floor(Math.random() * 1e6);

/** Give it a key that changes with the task: saying what that asks means making its exercise. */
function TaskDetail({ task }: { readonly task: Task }): ReactElement {
  const [detail] = useState(() => taskDetail(task));
  return <span className="text-xs text-muted">{detail}</span>;
}

export function Choosing({
  homework,
  id,
}: {
  readonly homework: Homework;
  readonly id: string;
}): ReactElement {
  const { title, tasks } = homework;
  const [wanted, setWanted] = useState<Pick<Recipe, 'kind' | 'level' | 'setting'>>({
    kind: 'judge',
    level: 1,
    setting: 'goods',
  });
  const [chosen, setChosen] = useState(0);
  const shown = Math.min(chosen, tasks.length - 1);
  const field = fieldsOf(wanted, setWanted);
  const isKept = storedHomework().some(({ params }) => params.id === id);
  const [original, setOriginal] = useState<Homework>();
  const [news, setNews] = useState('');
  const edit = (next: Homework): void => {
    if (isKept) setOriginal(homework);
    openStage(next, 'choose');
  };
  const change = (next: readonly Task[], show: number): void => {
    edit({ title, tasks: next });
    setChosen(show);
  };
  const put = (task: Task, place: number): void => {
    change(tasks.toSpliced(place, 1, task), place);
    setNews(
      `${place < tasks.length ? 'Drew' : 'Added'} exercise ${place + 1}: ${taskTitle(task)}. ${taskDetail(task)}.`,
    );
  };
  const add = (task: Task): void => put(task, tasks.length);
  const move = (to: number): void => {
    if (to in tasks) change(tasks.with(shown, tasks[to]).with(to, tasks[shown]), to);
  };
  const isFull = tasks.length >= MAX_TASKS;
  const task = tasks.at(shown);
  return (
    <div className="grid items-start gap-2 md:grid-cols-[21rem_minmax(0,1fr)]">
      <ChangeWarning isKept={isKept} original={original} />
      <p role="status" className="sr-only">
        {news}
      </p>
      <section className="panel space-y-3 p-4">
        <label className="flex items-center gap-2">
          <span className="text-muted">Title</span>
          <input
            dir="auto"
            placeholder="Homework"
            maxLength={MAX_TITLE_LENGTH}
            value={title}
            onChange={({ target }) => edit({ title: target.value.replace(/\p{Surrogate}/gu, ''), tasks })}
            className="field w-0 grow"
          />
        </label>
        <div role="group" aria-label="New exercise" className="grid grid-cols-2 gap-2 border-t pt-3">
          <Select label="Exercise" hideLabel className="col-span-2" options={KINDS} {...field('kind')} />
          <Select label="Level" hideLabel options={LEVEL_OPTIONS} {...field('level')} />
          <Select label="Setting" hideLabel options={SETTINGS} {...field('setting')} />
          <Button
            icon={Plus}
            look={task ? 'outline' : 'primary'}
            disabled={isFull}
            onClick={() => add({ ...wanted, seed: newSeed(), version: GENERATOR_VERSION })}
          >
            Add
          </Button>
          <Button
            icon={Table2}
            className="px-1.5! whitespace-nowrap"
            disabled={isFull}
            onClick={() => showDialog(<OwnTaskDialog onAdd={add} />)}
          >
            From Explore…
          </Button>
          <p className="col-span-2 text-muted">
            {isFull ? `A homework has at most ${MAX_TASKS} exercises.` : KIND_TEXTS[wanted.kind].summary}
          </p>
        </div>
        {task && (
          <>
            <ol aria-label="Exercises" className="border-t pt-2">
              {tasks.map((each, index) => (
                <li key={index}>
                  <button
                    type="button"
                    aria-current={index === shown}
                    onClick={() => setChosen(index)}
                    className="w-full rounded-md px-2 py-1 text-left hover:bg-wash aria-[current=true]:bg-accent-wash"
                  >
                    <span className="block font-medium">{`${index + 1}. ${taskTitle(each)}`}</span>
                    <TaskDetail key={JSON.stringify(each)} task={each} />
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
      {task ? (
        <Preview task={task} number={shown + 1}>
          {!('given' in task) && (
            <Button icon={Dices} onClick={() => put(redrawn(task, newSeed), shown)}>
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
            aria-disabled={shown === tasks.length - 1}
            onClick={() => move(shown + 1)}
          />
          <Button
            icon={Trash2}
            label="Remove this exercise"
            onClick={() => change(tasks.toSpliced(shown, 1), shown)}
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
