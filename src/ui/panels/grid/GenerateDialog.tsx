import { useId, useState, type FormEvent, type ReactElement } from 'react';
import { algorithmsFor } from '../../../algorithms';
import { createDoc } from '../../../document/document';
import {
  generateInstance,
  LIMITS,
  modelOf,
  seededRandom,
  settingOf,
  type Distribution,
  type Setting,
} from '../../../engine';
import { vocabularyOf } from '../../../explain/vocabulary';
import { capitalised } from '../../../explain/words';
import { mainWorkspace, startNewWork } from '../../../state/app';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/Checkbox';
import { Dialog } from '../../kit/Dialog';
import { NumberField } from '../../kit/NumberField';
import { Select } from '../../kit/Select';
import { fieldsOf } from '../../kit/fields';
import { closeDialog } from '../../kit/overlay';
import { SettingSelect } from './SettingSelect';

const DISTRIBUTION_NAMES: Record<Distribution, string> = {
  uniform: 'Uniform',
  gaussian: 'Gaussian',
  binary: 'Binary',
  identical: 'Identical',
  points: '1,000 points',
};

const OPTIONS = (Object.keys(DISTRIBUTION_NAMES) as Distribution[]).map((value) => ({
  value,
  label: DISTRIBUTION_NAMES[value],
}));

const DESCRIPTIONS: Record<Distribution, string> = {
  uniform: 'Each number is a whole number from 0 to 100, all equally likely.',
  gaussian: 'The numbers cluster around 50, with a standard deviation of 10.',
  binary: 'Each number is 0 or 1.',
  identical: 'All agents share one row of uniform numbers.',
  points: 'Each agent spreads 1,000 points over her row.',
};

const ADDITIONS: Record<Setting, string> = {
  goods: '',
  chores: 'They are costs.',
  mixed: 'Some are then made negative.',
  'weighted goods': 'The entitlements are random too.',
  'weighted chores': 'They are costs, and the entitlements are random too.',
  combinations: 'Some goods are then combined at random.',
};

/** The dialog reopens as it was left, on the next seed. */
let nextForm = { distribution: 'uniform' as Distribution, agents: 4, goods: 9, seed: 1, sameOrder: false };

export default function GenerateDialog(): ReactElement {
  const [form, setForm] = useState({ ...nextForm, setting: settingOf(mainWorkspace.doc.instance) });
  const formId = useId();
  const field = fieldsOf(form, setForm);
  const model = modelOf(form.setting);
  const { item } = vocabularyOf(model);
  const generate = (event: FormEvent): void => {
    event.preventDefault();
    const { algorithm, ties, instance: before } = mainWorkspace.doc;
    const instance = generateInstance({ ...form, top: 100 }, form.setting, seededRandom(form.seed));
    startNewWork({
      ...createDoc(instance),
      ties,
      ...(settingOf(instance) === settingOf(before) &&
        algorithmsFor(instance).includes(algorithm) && { algorithm }),
    });
    nextForm = { ...form, seed: form.seed + 1 };
    closeDialog();
  };
  return (
    <Dialog
      title="Generate an instance"
      actions={
        <Button look="primary" type="submit" form={formId}>
          Generate
        </Button>
      }
    >
      <form id={formId} onSubmit={generate} className="space-y-4">
        <SettingSelect {...field('setting')} />
        <div className="space-y-1.5">
          <Select label="Distribution" options={OPTIONS} {...field('distribution')} />
          <p className="text-muted">
            {DESCRIPTIONS[form.distribution]} {ADDITIONS[form.setting]}
          </p>
        </div>
        <div className="grid grid-cols-3 gap-3">
          <NumberField label="Agents" min={1} max={LIMITS.agents} {...field('agents')} />
          <NumberField
            label={`${capitalised(item)}s`}
            min={model.additive ? 1 : 2}
            max={model.additive ? LIMITS.goods : LIMITS.goodsWithCombinations}
            {...field('goods')}
          />
          <NumberField label="Seed" min={0} max={1e9} {...field('seed')} />
        </div>
        <Checkbox checked={form.sameOrder} onChange={field('sameOrder').onChange}>
          Same order: everyone ranks the {item}s alike
        </Checkbox>
        <p className="text-muted">
          The same seed always gives the same instance. Undo brings the present one back.
        </p>
      </form>
    </Dialog>
  );
}
