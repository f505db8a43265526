import type { Answer, Exercise } from '../../../content/exercises';
import { givenValues } from '../../../content/exercises/kinds/construct';
import { afterMoves } from '../../../content/exercises/model/moves';
import { wordsOf } from '../../../content/exercises/model/wording';
import { ValueTable } from '../ValueTable';
import { AllocationTable } from './AllocationTable';
import { groupEditor, shareEditor } from './cut-editors';
import type { Editor } from './editor';
import { ExampleTable } from './ExampleTable';
import { ImpliesControls } from './ImpliesControls';
import { JudgeControls } from './JudgeControls';
import { TraceControls } from './TraceControls';

export function editorOf(
  exercise: Exercise,
  answer: Answer,
  onChange: (answer: Answer) => void,
  roomy: boolean,
): Editor {
  const field = { answer, onChange };
  switch (exercise.kind) {
    case 'trace': {
      const { instance, made } = exercise;
      const allocation = afterMoves(instance.agents.length, [...made, ...(answer.moves ?? [])]);
      return {
        controls: <TraceControls exercise={exercise} {...field} />,
        table: <ValueTable instance={instance} allocation={allocation} alone={roomy} />,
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
      return {
        controls: (
          <p className="px-0.5 text-[0.93em]">{`Press a ${value} in the table to give that ${item} to that agent.`}</p>
        ),
        table: <AllocationTable exercise={exercise} {...field} />,
      };
    }
    case 'construct': {
      const given = givenValues(exercise);
      return {
        controls: (
          <ExampleTable
            setting={exercise.setting}
            values={given.map((row, agent) =>
              row.map((value, good) => value ?? answer.values?.[agent][good] ?? null),
            )}
            owners={answer.owners}
            isFixed={(agent, good) => given[agent][good] !== null}
            onChange={onChange}
          />
        ),
        table: null,
      };
    }
    case 'implies':
      return { controls: <ImpliesControls exercise={exercise} {...field} /> };
  }
}
