import type { ReactElement } from 'react';
import {
  ALGORITHMS,
  algorithmsOf,
  SEQUENCE_ALGORITHM,
  usesTies,
  type AlgorithmKey,
  type TieRule,
} from '../../../algorithms';
import type { AlgorithmText } from '../../../algorithms/common/explain';
import { algorithmKeyOf, guaranteeAmong } from '../../../content/captions';
import { proofsOf } from '../../../document/view';
import { settingOf, type Setting } from '../../../engine';
import { Select } from '../../kit/Select';
import { lazy } from '../../kit/lazy';
import { useDoc, useNotionChoice, useResults, useSetting, useWorkspace } from '../workspace';
import { Explained } from './Explained';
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

/** The tie rule of the document. */
export function TieRuleSelect({ className }: { readonly className?: string }): ReactElement {
  const workspace = useWorkspace();
  const value = useDoc((doc) => doc.ties);
  const change = (ties: TieRule): boolean => workspace.edit((doc) => ({ ...doc, ties }));
  return (
    <Select label="Tie rule" className={className} options={TIE_OPTIONS} value={value} onChange={change} />
  );
}

export function AlgorithmPanel(): ReactElement {
  const workspace = useWorkspace();
  const doc = useDoc((whole) => whole);
  const [key, setting] = [algorithmKeyOf(doc), settingOf(doc.instance)];
  return (
    <section aria-label="Algorithm" className="panel shrink-0 space-y-2 p-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <h2 className="heading pl-1">Algorithm</h2>
        <Select
          label="Algorithm"
          hideLabel
          className="grow basis-36"
          options={algorithmOptions(setting, doc.instance.agents.length)}
          value={key}
          onChange={(next) => workspace.runAlgorithm(next)}
        />
        {usesTies(key, setting) && <TieRuleSelect />}
      </div>
      {key === SEQUENCE_ALGORITHM && <SequenceField />}
      <Pseudocode />
      <p className="px-1 text-xs text-muted">
        {doc.mode === 'hand' ? (
          'Not in use: the allocation is your own. Choose Watch to run it.'
        ) : (
          <Explained doc={doc}>{(text) => <Guarantee algorithm={key} text={text} />}</Explained>
        )}
      </p>
    </section>
  );
}

function Guarantee({
  algorithm,
  text,
}: {
  readonly algorithm: AlgorithmKey;
  readonly text: AlgorithmText;
}): ReactElement {
  const workspace = useWorkspace();
  const searching = useResults((results) => results.searching);
  const [setting, choice] = [useSetting(), useNotionChoice()];
  const proof = proofsOf(setting, choice).find((key) => key === text.proof);
  const guarantee = guaranteeAmong(choice, algorithm, setting) ?? text.guarantee;
  return (
    <>
      {`${searching ? 'Once the search ends' : 'Guarantee'}: ${guarantee}.`}{' '}
      {proof && (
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
    </>
  );
}
