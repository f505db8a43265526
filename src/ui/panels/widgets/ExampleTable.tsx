import type { ReactElement } from 'react';
import { MAX_VALUE, MAX_WEIGHT, type Answer } from '../../../content/exercises';
import { AGENTS, HOUSEHOLD } from '../../../content/exercises/model/household';
import { agentColour, agentTint } from '../../../drawing/geometry/colours';
import { indices, NOBODY, type Model } from '../../../engine';
import { vocabularyOf } from '../../../explain/vocabulary';
import { capitalised } from '../../../explain/words';
import { Select } from '../../kit/Select';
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

type Counterexample = Answer & Required<Pick<Answer, 'values' | 'owners'>>;

const DEFAULT_SIZE = { agents: 2, goods: 4 };

/** The answer as a counterexample of this size, with whatever still fits. */
export function counterexampleOf(
  { values, owners, weights }: Answer,
  agents = values?.length ?? DEFAULT_SIZE.agents,
  goods = values?.[0].length ?? DEFAULT_SIZE.goods,
): Counterexample {
  return {
    yes: false,
    values: indices(agents).map((agent) => indices(goods).map((good) => values?.at(agent)?.at(good) ?? null)),
    owners: indices(goods).map((good) => (owners && owners[good] < agents ? owners[good] : NOBODY)),
    ...(weights && { weights: indices(agents).map((agent) => weights.at(agent) ?? 1) }),
  };
}

const range = (min: number, max: number) =>
  indices(max - min + 1).map((step) => ({ value: min + step, label: `${min + step}` }));

interface SizeProps {
  readonly model: Model;
  readonly example: Counterexample;
  readonly onChange: (example: Counterexample) => void;
}

/** How many agents and items a counterexample has, and the agents' entitlements. */
export function ExampleSize({ model, example, onChange }: SizeProps): ReactElement {
  const agents = example.values.length;
  const weights = example.weights ?? indices(agents).fill(1);
  return (
    <>
      <div className="flex gap-4 px-0.5 text-sm">
        <Select
          label="Agents"
          options={range(2, HOUSEHOLD.agents)}
          value={agents}
          onChange={(next) => onChange(counterexampleOf(example, next))}
        />
        <Select
          label={`${capitalised(vocabularyOf(model).item)}s`}
          options={range(1, HOUSEHOLD.goods)}
          value={example.owners.length}
          onChange={(next) => onChange(counterexampleOf(example, agents, next))}
        />
      </div>
      {model.weighted && (
        <div
          role="group"
          aria-label="Entitlements"
          className="flex flex-wrap items-center gap-x-3 gap-y-1 px-0.5 text-sm"
        >
          <span aria-hidden>Entitlements</span>
          {weights.map((weight, agent) => (
            <Select
              key={agent}
              label={AGENTS[agent]}
              options={range(1, MAX_WEIGHT)}
              value={weight}
              onChange={(next) => onChange({ ...example, weights: weights.with(agent, next) })}
            />
          ))}
        </div>
      )}
    </>
  );
}
