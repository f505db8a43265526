import type { ReactElement } from 'react';
import { ALGORITHMS, usesTies } from '../../../algorithms';
import { FINDER_LIMITS } from '../../../analysis';
import { indices, modelOf } from '../../../engine';
import { vocabularyOf } from '../../../explain/vocabulary';
import { capitalised } from '../../../explain/words';
import { notionsOf } from '../../../notions';
import { NumberField } from '../../kit/NumberField';
import { Select } from '../../kit/Select';
import { fieldsOf } from '../../kit/fields';
import { SettingSelect } from '../../panels/grid/SettingSelect';
import { algorithmOptions, TIE_OPTIONS } from '../../panels/playback/AlgorithmPanel';
import { useNotionChoice } from '../../panels/workspace';
import { inSetting, LAST_SEED, withAgents, type Form } from './form';

interface Props {
  readonly form: Form;
  readonly onChange: (change: Partial<Form>) => void;
}

const SWAPS = [
  { value: 0, label: 'Not needed' },
  ...indices(FINDER_LIMITS.agents - 1).map((place) => ({ value: place + 2, label: `${place + 2}-way` })),
];

/** All of the request but its notions. */
export function RequestFields({ form, onChange }: Props): ReactElement {
  const { algorithm, setting } = form;
  const { kind, signed, inCosts } = modelOf(setting);
  const choice = useNotionChoice();
  const sources = [
    { value: 'any' as const, label: 'Any allocation' },
    ...algorithmOptions(setting, form.agents).map(({ value, label }) => ({
      value,
      label: `Result of ${label}`,
    })),
  ];
  const field = fieldsOf<Form>(form, onChange);
  const judge = (key: Form['algorithm']): void =>
    onChange({ algorithm: key, swap: key && ALGORITHMS[key].swaps ? form.swap : null });
  return (
    <div className="space-y-2.5">
      <SettingSelect value={setting} onChange={(next) => onChange(inSetting(form, next, choice))} />
      <Select
        label="Judge"
        options={sources}
        value={algorithm ?? 'any'}
        onChange={(key) => judge(key === 'any' ? null : key)}
      />
      <div className="grid grid-cols-3 gap-2">
        <NumberField
          label="Agents"
          min={2}
          max={FINDER_LIMITS.agents}
          value={form.agents}
          onChange={(agents) => onChange(withAgents(form, agents))}
        />
        <NumberField
          label={`${capitalised(vocabularyOf({ kind }).item)}s`}
          min={2}
          max={FINDER_LIMITS.goods}
          {...field('goods')}
        />
        <NumberField label="Seed" min={0} max={LAST_SEED} {...field('seed')} />
      </div>
      {!signed && notionsOf(setting, choice).includes('gmms') && (
        <label className="flex items-center gap-2">
          <span className="shrink-0 text-muted">GMMS ratio {inCosts ? 'above' : 'below'}</span>
          <input
            className="field w-full placeholder:text-muted"
            placeholder={inCosts ? 'such as 1.2 or 4/3' : 'such as 0.7 or 2/3'}
            autoComplete="off"
            value={form.bound}
            onChange={({ target }) => onChange({ bound: target.value })}
          />
        </label>
      )}
      {algorithm && ALGORITHMS[algorithm].swaps && (
        <Select
          label="A swap in the run"
          options={SWAPS}
          value={form.swap ?? 0}
          onChange={(size) => onChange({ swap: size || null })}
        />
      )}
      {algorithm && usesTies(algorithm, setting) && (
        <Select label="Tie rule" options={TIE_OPTIONS} {...field('ties')} />
      )}
    </div>
  );
}
