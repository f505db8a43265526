import type { ReactElement } from 'react';
import { MAX_VALUE, type Answer, type ExerciseSetting } from '../../../content/exercises';
import { householdOf } from '../../../content/exercises/model/household';
import { agentColour, agentTint } from '../../../drawing/geometry/colours';
import { fromOwners, NOBODY, type Instance } from '../../../engine';
import { AgentBadge } from '../../kit/AgentBadge';
import { MenuButton } from '../../kit/MenuButton';
import { ValueTable } from '../ValueTable';

interface Props {
  readonly setting: ExerciseSetting;
  readonly values: NonNullable<Answer['values']>;
  readonly owners: Answer['owners'];
  readonly isFixed?: (agent: number, good: number) => boolean;
  readonly onChange: (change: Pick<Answer, 'values' | 'owners'>) => void;
}

/** Her instance so far, with 0 in the empty cells. */
export function draftOf(
  setting: ExerciseSetting,
  values: Props['values'],
  weights?: Answer['weights'],
): Instance {
  return householdOf(
    setting,
    values.map((row) => row.map((value) => value ?? 0)),
    weights,
  );
}

/** Values and an allocation of the student's own. */
export function ExampleTable({ setting, values, owners: chosen, isFixed, onChange }: Props): ReactElement {
  const instance = draftOf(setting, values);
  const { agents, goods } = instance;
  const owners = chosen ?? goods.map(() => NOBODY);
  const write = (agent: number, good: number, text: string): void => {
    if (/^\d*$/.test(text) && Number(text) <= MAX_VALUE)
      onChange({
        values: values.with(agent, values[agent].with(good, text === '' ? null : Number(text))),
        owners,
      });
  };
  return (
    <div className="relative overflow-x-auto rounded-md bg-paper p-1.5 text-[0.93em]">
      <ValueTable
        instance={instance}
        allocation={fromOwners(owners, agents.length)}
        cell={(agent, good, value) =>
          isFixed?.(agent, good) ? (
            value
          ) : (
            <input
              inputMode="numeric"
              autoComplete="off"
              aria-label={`${goods[good]} for ${agents[agent]}`}
              value={values[agent][good] ?? ''}
              onFocus={({ target }) => target.select()}
              onChange={({ target }) => write(agent, good, target.value)}
              className="field w-9 px-0! text-center"
              style={
                owners[good] === agent
                  ? { background: agentTint(agent), borderColor: agentColour(agent).fill }
                  : undefined
              }
            />
          )
        }
      >
        <tr className="border-t">
          <th scope="row" className="text-left text-[0.82em] font-medium text-muted">
            Goes to
          </th>
          {goods.map((name, good) => (
            <td key={name} className="px-0 pt-1">
              <MenuButton
                name={`Give ${name} to`}
                aria-label={`${name} goes to ${agents[owners[good]] ?? 'nobody yet'}`}
                className="w-9 px-0!"
                entries={() =>
                  agents.map((label, agent) => ({
                    label,
                    run: () => onChange({ values, owners: owners.with(good, agent) }),
                  }))
                }
              >
                {owners[good] === NOBODY ? '?' : <AgentBadge names={agents} agent={owners[good]} hideName />}
              </MenuButton>
            </td>
          ))}
        </tr>
      </ValueTable>
    </div>
  );
}
