import type { ReactElement } from 'react';
import { ALGORITHMS } from '../../../content/algorithms';
import { algorithmKeyOf, algorithmOf } from '../../../content/algorithms/captions';
import { algorithmsOf, type AlgorithmKey, type Setting } from '../../../engine';
import { lazy } from '../../kit/lazy';
import { Select } from '../../kit/Select';
import { useDoc, useResults, useSetting, useWorkspace } from '../workspace';
import { Pseudocode } from './Pseudocode';

const SequenceField = lazy(() => import('./SequenceField'));

export function algorithmOptions(
  setting: Setting,
  agentCount: number,
): { value: AlgorithmKey; label: string }[] {
  return algorithmsOf(setting, agentCount).map((value) => ({ value, label: ALGORITHMS[value].name }));
}

export const TIE_OPTIONS = [
  { value: 'turns', label: 'Take turns' },
  { value: 'first', label: 'First in list' },
] as const;

export function AlgorithmPanel(): ReactElement {
  const workspace = useWorkspace();
  const key = useDoc(algorithmKeyOf);
  const setting = useSetting();
  const agentCount = useDoc((doc) => doc.instance.agents.length);
  const ties = useDoc((doc) => doc.ties);
  const byHand = useDoc((doc) => doc.mode === 'hand');
  const searching = useResults((results) => results.searching);
  const { usesTies, guarantee, proof } = useDoc(algorithmOf);
  return (
    <section aria-label="Algorithm" className="panel shrink-0 space-y-2 p-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <h2 className="heading pl-1">Algorithm</h2>
        <Select
          label="Algorithm"
          hideLabel
          className="grow basis-36"
          options={algorithmOptions(setting, agentCount)}
          value={key}
          onChange={(next) => workspace.runAlgorithm(next)}
        />
        {usesTies && (
          <Select
            label="Tie rule"
            options={TIE_OPTIONS}
            value={ties}
            onChange={(rule) => workspace.edit((doc) => ({ ...doc, ties: rule }))}
          />
        )}
      </div>
      {key === 'picking' && <SequenceField />}
      <Pseudocode />
      <p className="px-1 text-xs text-muted">
        {byHand
          ? 'Not in use: the allocation is your own. Choose Watch to run it.'
          : `${searching ? 'Once the search ends' : 'Guarantee'}: ${guarantee}.`}{' '}
        {proof && !byHand && (
          <button
            type="button"
            data-why
            aria-label="Why does the guarantee hold?"
            className="-my-2 px-1 py-2 font-medium text-accent underline"
            onClick={() => workspace.showProof(proof)}
          >
            Why?
          </button>
        )}
      </p>
    </section>
  );
}
