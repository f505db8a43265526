import type { ReactElement } from 'react';
import { MAX_VALUE, type Answer } from '../../../content/exercises';
import { agentColour, agentTint } from '../../../drawing/geometry/colours';
import { ValueTable } from '../ValueTable';
import { arrangeInRow, type Arranging } from './arrange';

type Values = NonNullable<Answer['values']>;

interface Props {
  readonly arranging: Arranging;
  readonly values: Values;
  /** The cells that are not null here cannot be changed. */
  readonly given?: Values;
  readonly onChange: (values: Values) => void;
}

/** Values and an allocation of the student's own. */
export function ExampleTable({ arranging, values, given, onChange }: Props): ReactElement {
  const { instance, piles } = arranging;
  const write = (agent: number, good: number, text: string): void => {
    if (/^\d*$/.test(text) && Number(text) <= MAX_VALUE)
      onChange(values.with(agent, values[agent].with(good, text === '' ? null : Number(text))));
  };
  return (
    <div className="relative overflow-x-auto rounded-md bg-paper p-1.5 text-[0.93em]">
      <ValueTable
        instance={{ ...instance, weights: undefined }}
        allocation={piles}
        cell={(agent, good, value) =>
          given && given[agent][good] !== null ? (
            value
          ) : (
            <input
              inputMode="numeric"
              autoComplete="off"
              aria-label={`${instance.goods[good]} for ${instance.agents[agent]}`}
              value={values[agent][good] ?? ''}
              onFocus={({ target }) => target.select()}
              onChange={({ target }) => write(agent, good, target.value)}
              className="field w-9 px-0! text-center"
              style={
                piles[agent].includes(good)
                  ? { background: agentTint(agent), borderColor: agentColour(agent).fill }
                  : undefined
              }
            />
          )
        }
      >
        {arrangeInRow(arranging)}
      </ValueTable>
    </div>
  );
}
