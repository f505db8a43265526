import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { AlgorithmKey } from '../../../../algorithms';
import { algorithmText } from '../../../../algorithms/explanations';
import {
  DEFAULT_NOTIONS,
  EXERCISE_NOTIONS,
  GIVEN_KINDS,
  KIND_TEXTS,
  tracedAlgorithms,
  type Given,
} from '../../../../content/exercises';
import type { OwnSpec } from '../../../../content/homework/homework';
import { attempt, InputError, modelOf, settingOf } from '../../../../engine';
import { sizeText } from '../../../../explain/vocabulary';
import { capitalised } from '../../../../explain/words';
import { ownSpec } from '../../../../formats/homework/own-spec';
import { NOTIONS, notionsOf, type NotionKey } from '../../../../notions';
import { mainWorkspace } from '../../../../state/app';
import { Button } from '../../../kit/Button';
import { Checkbox } from '../../../kit/Checkbox';
import { Dialog } from '../../../kit/Dialog';
import { Select } from '../../../kit/Select';
import { fieldsOf } from '../../../kit/fields';
import { closeDialog } from '../../../kit/overlay';
import { useResults } from '../../../panels/workspace';

const KINDS = GIVEN_KINDS.map((value) => ({ value, label: KIND_TEXTS[value].title }));

interface Form {
  readonly kind: Given['kind'];
  readonly notion: NotionKey;
  readonly fails: NotionKey | '';
  readonly agent: number;
  readonly algorithm: AlgorithmKey;
  readonly varies: boolean;
}

/** Makes an exercise from the instance in Explore, with the allocation that it ends in. */
export function OwnExerciseDialog({ onAdd }: { readonly onAdd: (spec: OwnSpec) => void }): ReactElement {
  const { instance } = useStore(mainWorkspace.document);
  const allocation = useResults(({ fresh, docRun }) => (fresh ? docRun?.run.allocation : undefined));
  const setting = settingOf(instance);
  const algorithms = tracedAlgorithms(modelOf(setting));
  const [form, setForm] = useState<Form>({
    kind: 'judge',
    notion: DEFAULT_NOTIONS.judge,
    fails: '',
    agent: 0,
    algorithm: algorithms[0],
    varies: true,
  });
  const [problem, setProblem] = useState('');
  const field = fieldsOf(form, (next) => {
    setForm(next);
    setProblem('');
  });
  const { kind, notion, fails, agent, algorithm, varies } = form;
  const notions = EXERCISE_NOTIONS.filter((key) => notionsOf(setting).includes(key)).map((value) => ({
    value,
    label: NOTIONS[value].name,
  }));

  const add = (): void => {
    const question = {
      trace: { algorithm },
      judge: { allocation, notion },
      share: { agent },
      group: { allocation },
      allocate: { holds: [notion], fails: fails ? [fails] : [] },
    }[kind];
    const spec = attempt(() => ownSpec({ kind, instance, ...question }, varies));
    if (spec instanceof InputError) return setProblem(`${capitalised(spec.message)}.`);
    closeDialog();
    onAdd(spec);
  };
  return (
    <Dialog
      title="An exercise from Explore"
      actions={
        <Button look="primary" onClick={add}>
          Add the exercise
        </Button>
      }
    >
      <div className="space-y-3">
        <p>
          {`It uses the instance in Explore, of ${sizeText(instance)}`}
          {kind === 'judge' || kind === 'group' ? ', and the allocation that it ends in there.' : '.'}
        </p>
        <Select label="Exercise" options={KINDS} {...field('kind')} />
        {kind === 'trace' && (
          <Select<AlgorithmKey>
            label="Algorithm"
            options={algorithms.map((value) => ({ value, label: algorithmText(value, setting).name }))}
            {...field('algorithm')}
          />
        )}
        {(kind === 'judge' || kind === 'allocate') && (
          <Select<NotionKey>
            label={kind === 'judge' ? 'Notion' : 'Must be'}
            options={notions}
            {...field('notion')}
          />
        )}
        {kind === 'allocate' && (
          <Select<Form['fails']>
            label="Must not be"
            options={[{ value: '', label: 'No condition' }, ...notions]}
            {...field('fails')}
          />
        )}
        {kind === 'share' && (
          <Select
            label="Whose share"
            options={instance.agents.map((label, value) => ({ value, label }))}
            {...field('agent')}
          />
        )}
        <Checkbox checked={varies} onChange={field('varies').onChange}>
          Give each student her own numbers
        </Checkbox>
        <p className="text-muted">
          {varies
            ? 'The numbers move to other names, and each row is multiplied by 1, 2 or 3. So it is the same exercise for all.'
            : 'Everyone gets the instance as it is.'}
        </p>
        <p role="alert" className="wrap-anywhere text-bad">
          {problem}
        </p>
      </div>
    </Dialog>
  );
}
