// The widgets with which each kind of exercise is answered.

import type { Answer, Exercise, ExerciseKind, ExerciseOf } from '../../../content/exercises';
import { filledValues, givenValues } from '../../../content/exercises/kinds/construct';
import { splitOfGroup } from '../../../content/exercises/kinds/group';
import { splitOfShare } from '../../../content/exercises/kinds/share';
import {
  ownersOf,
  pileLabel,
  pilesOf,
  splitPicture,
  type Split,
} from '../../../content/exercises/kinds/splits';
import { isPairwise } from '../../../content/exercises/model/complaints';
import type { Level } from '../../../explain/picture';
import { householdOf } from '../../../content/exercises/model/household';
import { afterMoves } from '../../../content/exercises/model/moves';
import { fromOwners, modelOf, NOBODY, poolOf, toOwners, without, type Instance } from '../../../engine';
import { Viewpoint } from '../../../explain/viewpoint';
import { vocabularyOf } from '../../../explain/vocabulary';
import type { Field } from '../../kit/fields';
import { AgentChoices, YesOrNo } from '../widgets/Choices';
import { counterexampleOf, ExampleSize, ExampleTable } from '../widgets/ExampleTable';
import { Moves } from '../widgets/Moves';
import type { Widget } from '../widgets/Widget';
import {
  allocating,
  arrangeByButtons,
  arrangeInPicture,
  arrangeInTable,
  type Arranging,
} from '../widgets/arrange';

interface Editing {
  readonly answer: Answer;
  readonly onChange: (answer: Answer) => void;
  /** At whose values the student's allocation is drawn. */
  readonly viewer: Field<number>;
}

function splitWidget(split: Split, levels: readonly Level[], { answer, onChange }: Editing): Widget {
  const { view, group, items } = split;
  const arranging: Arranging = {
    instance: view.instance,
    places: group.map((member, pile) => ({
      label: pileLabel(split, pile),
      holder: view.say.valuations.weights ? member : undefined,
    })),
    piles: pilesOf(split, answer.owners),
    onChange: (piles) => onChange({ ...answer, owners: ownersOf(split, piles) }),
  };
  return {
    controls: (
      <>
        <p className="px-0.5 text-[0.93em]">{`Press a ${view.say.words.item} to choose its pile.`}</p>
        {arrangeByButtons(arranging, view, items)}
      </>
    ),
    picture: splitPicture(split, arranging.piles, levels),
    actions: arrangeInPicture(arranging),
  };
}

/** The allocation so far, drawn once the viewer's row is filled in. */
function allocationWidget(
  instance: Instance,
  { answer, onChange, viewer }: Editing,
  parts: (arranging: Arranging) => Widget,
): Widget {
  const { agents, goods } = instance;
  const arranging = allocating(instance, fromOwners(answer.owners ?? [], agents.length), (piles) =>
    onChange({ ...answer, owners: toOwners(piles, goods.length) }),
  );
  const view = new Viewpoint(instance, arranging.piles, Math.min(viewer.value, agents.length - 1));
  const pool = poolOf(view.owners);
  const { controls, table } = parts(arranging);
  return {
    controls: (
      <>
        {controls}
        <AgentChoices label="Seen by" names={agents} chosen={[view.agent]} onPress={viewer.onChange} />
      </>
    ),
    table,
    picture: answer.values?.[view.agent].includes(null)
      ? undefined
      : view.picture(view.bundles(), pool.length > 0 ? { pool } : {}),
    actions: arrangeInPicture(arranging),
  };
}

/** The student writes the values too. An empty cell is drawn as 0. */
function exampleWidget(
  { setting }: Exercise,
  editing: Editing & { readonly answer: Required<Pick<Answer, 'values'>> },
  weights: Answer['weights'],
  given?: Answer['values'],
): Widget {
  const { answer, onChange } = editing;
  const rows = answer.values.map((row) => row.map((value) => value ?? 0));
  return allocationWidget(householdOf(setting, rows, weights), editing, (arranging) => ({
    controls: (
      <ExampleTable
        arranging={arranging}
        values={answer.values}
        given={given}
        onChange={(values) => onChange({ ...answer, values })}
      />
    ),
    table: null,
  }));
}

const WIDGETS: { [Kind in ExerciseKind]: (exercise: ExerciseOf<Kind>, editing: Editing) => Widget } = {
  trace(exercise, { answer: { moves = [] }, onChange }) {
    const { instance, made } = exercise;
    return {
      controls: <Moves exercise={exercise} moves={moves} onChange={(next) => onChange({ moves: next })} />,
      table: { instance, allocation: afterMoves(instance.agents.length, [...made, ...moves]) },
    };
  },

  judge: ({ instance, notion }, { answer: { yes, agent, other }, onChange }) => ({
    controls: (
      <>
        <YesOrNo yes={yes} onPress={(next) => next !== yes && onChange({ yes: next })} />
        {yes === false && (
          <AgentChoices
            label="Who?"
            names={instance.agents}
            chosen={[agent]}
            onPress={(next) => next !== agent && onChange({ yes, agent: next })}
          />
        )}
        {yes === false && agent !== undefined && isPairwise(notion) && (
          <AgentChoices
            label="About whom?"
            names={instance.agents}
            except={agent}
            chosen={[other]}
            onPress={(next) => onChange({ yes, agent, other: next })}
          />
        )}
      </>
    ),
  }),

  // The buttons show the agent's values, so it needs no table.
  share: (exercise, editing) => ({ ...splitWidget(splitOfShare(exercise), [], editing), table: null }),

  group(exercise, editing) {
    const { group = [] } = editing.answer;
    const split = splitOfGroup(exercise, group);
    const { instance, agent, owners, ownLevel } = split.view;
    const piles = group.length > 0 ? splitWidget(split, [ownLevel], editing) : {};
    // A new group's piles start as its bundles.
    const toggle = (other: number): void => {
      const next = group.includes(other) ? without(group, other) : [...group, other];
      editing.onChange({
        group: next,
        owners: owners.map((holder) => (holder === agent || next.includes(holder) ? holder : NOBODY)),
      });
    };
    return {
      ...piles,
      controls: (
        <>
          <AgentChoices
            label="Pool with"
            names={instance.agents}
            except={agent}
            chosen={group}
            onPress={toggle}
          />
          {piles.controls}
        </>
      ),
    };
  },

  allocate({ instance }, editing) {
    const { item, value } = vocabularyOf(instance);
    return allocationWidget(instance, editing, (arranging) => ({
      controls: (
        <p className="px-0.5 text-[0.93em]">{`Press a ${value} to give the ${item} to that agent.`}</p>
      ),
      table: arrangeInTable(arranging),
    }));
  },

  construct(exercise, editing) {
    const { weights, goods } = exercise.witness.instance;
    const { owners = goods.map(() => NOBODY) } = editing.answer;
    const answer = { values: filledValues(exercise, editing.answer), owners };
    return exampleWidget(exercise, { ...editing, answer }, weights?.map(Number), givenValues(exercise));
  },

  implies(exercise, editing) {
    const { answer, onChange } = editing;
    const example = counterexampleOf(answer);
    const denied = answer.yes === false;
    const widget = denied ? exampleWidget(exercise, { ...editing, answer: example }, example.weights) : {};
    return {
      ...widget,
      controls: (
        <>
          <YesOrNo yes={answer.yes} onPress={(yes) => onChange(yes ? { ...answer, yes } : example)} />
          {denied && <ExampleSize model={modelOf(exercise.setting)} example={example} onChange={onChange} />}
          {widget.controls}
        </>
      ),
    };
  },
};

export function widgetOf<Kind extends ExerciseKind>(exercise: ExerciseOf<Kind>, editing: Editing): Widget {
  return WIDGETS[exercise.kind](exercise, editing);
}
