import type { ReactElement } from 'react';
import { MAX_WEIGHT, type Answer } from '../../../content/exercises';
import { AGENTS, HOUSEHOLD } from '../../../content/exercises/model/household';
import { wordsOf } from '../../../content/exercises/model/wording';
import { capitalised } from '../../../explain/words';
import { indices, modelOf, NOBODY } from '../../../engine';
import { Select } from '../../kit/Select';
import { YesOrNo } from './Choices';
import { ExampleTable } from './ExampleTable';
import type { Editing } from './editor';

const FIRST_SIZE = { agents: 2, goods: 4 };

const range = (least: number, most: number) =>
  indices(most - least + 1).map((step) => ({ value: least + step, label: `${least + step}` }));

/** Keeps whatever still fits. */
function resized(
  { values, owners, weights }: Answer,
  agents: number,
  goods: number,
): Answer & Required<Pick<Answer, 'values'>> {
  return {
    yes: false,
    values: indices(agents).map((agent) => indices(goods).map((good) => values?.at(agent)?.at(good) ?? null)),
    owners: indices(goods).map((good) => (owners && owners[good] < agents ? owners[good] : NOBODY)),
    ...(weights && { weights: indices(agents).map((agent) => weights.at(agent) ?? 1) }),
  };
}

export function ImpliesControls({
  exercise: { setting },
  answer,
  onChange,
}: Editing<'implies'>): ReactElement {
  const [agents, goods] = [
    answer.values?.length ?? FIRST_SIZE.agents,
    answer.values?.[0].length ?? FIRST_SIZE.goods,
  ];
  const example = resized(answer, agents, goods);
  const weights = answer.weights ?? indices(agents).fill(1);
  return (
    <>
      <YesOrNo yes={answer.yes} onPress={(yes) => onChange(yes ? { ...answer, yes } : example)} />
      {answer.yes === false && (
        <>
          <div className="flex gap-4 px-0.5 text-sm">
            <Select
              label="Agents"
              options={range(2, HOUSEHOLD.agents)}
              value={agents}
              onChange={(next) => onChange(resized(answer, next, goods))}
            />
            <Select
              label={`${capitalised(wordsOf(setting).item)}s`}
              options={range(1, HOUSEHOLD.goods)}
              value={goods}
              onChange={(next) => onChange(resized(answer, agents, next))}
            />
          </div>
          {modelOf(setting).weighted && (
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
          <ExampleTable
            setting={setting}
            values={example.values}
            owners={example.owners}
            onChange={(change) => onChange({ ...example, ...change })}
          />
        </>
      )}
    </>
  );
}
