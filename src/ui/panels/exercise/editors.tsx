import type { Answer, Exercise } from '../../../content/exercises';
import { filledValues, givenValues } from '../../../content/exercises/kinds/construct';
import { afterMoves } from '../../../content/exercises/model/moves';
import { wordsOf } from '../../../content/exercises/model/wording';
import { Viewpoint } from '../../../explain/viewpoint';
import { fromOwners, indices, poolOf, type Instance } from '../../../engine';
import type { Field } from '../../kit/fields';
import { ExerciseTable } from './ExerciseTable';
import { AllocationTable } from './AllocationTable';
import { AgentChoices } from './Choices';
import { groupEditor, shareEditor } from './split-editors';
import type { Editor } from './editor';
import { draftOf, ExampleTable } from './ExampleTable';
import { ImpliesControls } from './ImpliesControls';
import { JudgeControls } from './JudgeControls';
import { TraceControls } from './TraceControls';

interface Surroundings {
  /** At whose values her own allocation is drawn. */
  readonly viewer: Field<number>;
  /** The table has the space to itself. */
  readonly roomy: boolean;
}

/** Adds the picture of her allocation so far, once the viewer's row is filled in. */
function withBundles(
  editor: Editor,
  instance: Instance,
  { owners = [], values }: Answer,
  viewer: Field<number>,
): Editor {
  const agents = indices(instance.agents.length);
  const agent = Math.min(viewer.value, agents.length - 1);
  const view = new Viewpoint(instance, fromOwners(owners, agents.length), agent);
  const pool = poolOf(view.owners);
  return {
    ...editor,
    controls: (
      <>
        {editor.controls}
        <AgentChoices
          label="Seen by"
          names={instance.agents}
          options={agents}
          chosen={[agent]}
          onPress={viewer.onChange}
        />
      </>
    ),
    picture: values?.[agent].includes(null)
      ? undefined
      : view.picture(view.bundles(), pool.length > 0 ? { pool } : {}),
  };
}

export function editorOf(
  exercise: Exercise,
  answer: Answer,
  onChange: (answer: Answer) => void,
  { viewer, roomy }: Surroundings,
): Editor {
  const field = { answer, onChange };
  switch (exercise.kind) {
    case 'trace': {
      const { instance, made } = exercise;
      const allocation = afterMoves(instance.agents.length, [...made, ...(answer.moves ?? [])]);
      return {
        controls: <TraceControls exercise={exercise} {...field} />,
        table: <ExerciseTable instance={instance} allocation={allocation} alone={roomy} />,
      };
    }
    case 'judge':
      return { controls: <JudgeControls exercise={exercise} {...field} /> };
    case 'share':
      return shareEditor({ exercise, ...field });
    case 'group':
      return groupEditor({ exercise, ...field });
    case 'allocate': {
      const { item, value } = wordsOf(exercise.setting);
      const editor = {
        controls: (
          <p className="px-0.5 text-[0.93em]">{`Press a ${value} to give the ${item} to that agent.`}</p>
        ),
        table: <AllocationTable exercise={exercise} {...field} />,
      };
      return withBundles(editor, exercise.instance, answer, viewer);
    }
    case 'construct': {
      const { setting, witness } = exercise;
      const [given, values] = [givenValues(exercise), filledValues(exercise, answer)];
      const controls = (
        <ExampleTable
          setting={setting}
          values={values}
          owners={answer.owners}
          isFixed={(agent, good) => given[agent][good] !== null}
          onChange={onChange}
        />
      );
      const instance = draftOf(setting, values, witness.instance.weights?.map(Number));
      return withBundles({ controls, table: null }, instance, { ...answer, values }, viewer);
    }
    case 'implies': {
      const editor = { controls: <ImpliesControls exercise={exercise} {...field} /> };
      if (answer.yes !== false || !answer.values) return editor;
      return withBundles(editor, draftOf(exercise.setting, answer.values, answer.weights), answer, viewer);
    }
  }
}
