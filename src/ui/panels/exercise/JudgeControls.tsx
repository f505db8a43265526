import type { ReactElement } from 'react';
import { isPairwise } from '../../../content/exercises/model/complaints';
import { indices, without } from '../../../engine';
import { AgentChoices, YesOrNo } from './Choices';
import type { Editing } from './editor';

export function JudgeControls({ exercise, answer, onChange }: Editing<'judge'>): ReactElement {
  const names = exercise.instance.agents;
  const [agents, { yes, agent, other }] = [indices(names.length), answer];
  return (
    <>
      <YesOrNo yes={yes} onPress={(next) => next !== yes && onChange({ yes: next })} />
      {yes === false && (
        <AgentChoices
          label="Who?"
          names={names}
          options={agents}
          chosen={[agent]}
          onPress={(next) => next !== agent && onChange({ yes, agent: next })}
        />
      )}
      {yes === false && agent !== undefined && isPairwise(exercise.notion) && (
        <AgentChoices
          label="About whom?"
          names={names}
          options={without(agents, agent)}
          chosen={[other]}
          onPress={(next) => onChange({ yes, agent, other: next })}
        />
      )}
    </>
  );
}
