import { Play } from 'lucide-react';
import { useState, type FormEvent, type ReactElement } from 'react';
import { algorithmsOf, usesTies } from '../../../algorithms';
import { ALLOWED, cellsOf, DEFAULT_SETTINGS, type ExperimentSettings } from '../../../analysis';
import { sizeProblem } from '../../../content/experiment/findings';
import { countOf } from '../../../engine';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/Checkbox';
import { NumberField } from '../../kit/NumberField';
import { Select } from '../../kit/Select';
import { fieldsOf, type Field } from '../../kit/fields';
import { algorithmOptions, TIE_OPTIONS } from '../../panels/playback/AlgorithmPanel';

interface Props {
  readonly settings: ExperimentSettings;
  readonly onRun: (settings: ExperimentSettings) => void;
}

export const sameSettings = (a: ExperimentSettings | null, b: ExperimentSettings | null): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

function withAlgorithmThatApplies(form: ExperimentSettings): ExperimentSettings {
  const keys = algorithmsOf('goods', form.agents[1]);
  return keys.includes(form.algorithm) ? form : { ...form, algorithm: keys[0] };
}

export function SettingsForm({ settings, onRun }: Props): ReactElement {
  // Edits are dropped when the link brings other settings.
  const [given, setGiven] = useState(settings);
  const [form, setForm] = useState(settings);
  if (!sameSettings(given, settings)) {
    setGiven(settings);
    setForm(settings);
  }
  const field = fieldsOf(form, setForm);
  const problem = sizeProblem(form);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!problem) onRun(form);
  };
  const numberField = (key: keyof typeof ALLOWED, label: string, tied: Field<number>): ReactElement => (
    <NumberField key={label} label={label} min={ALLOWED[key][0]} max={ALLOWED[key][1]} {...tied} />
  );
  const rangeFields = (axis: 'agents' | 'goods'): ReactElement[] =>
    [`Fewest ${axis}`, `Most ${axis}`].map((label, end) =>
      numberField(axis, label, {
        value: form[axis][end],
        onChange: (size) =>
          setForm(withAlgorithmThatApplies({ ...form, [axis]: form[axis].with(end, size) })),
      }),
    );

  return (
    <form aria-label="Settings" onSubmit={submit} className="flex flex-col gap-3">
      <div className="grid grid-cols-2 gap-x-3 gap-y-2">
        {rangeFields('agents')}
        {rangeFields('goods')}
        {numberField('instances', 'Instances a cell', field('instances'))}
        {numberField('seed', 'Seed', field('seed'))}
      </div>
      <Select
        label="Algorithm"
        className="flex-col items-stretch! gap-1!"
        options={algorithmOptions('goods', form.agents[1])}
        {...field('algorithm')}
      />
      {usesTies(form.algorithm, 'goods') && (
        <Select label="Tie rule" options={TIE_OPTIONS} {...field('ties')} />
      )}
      <Checkbox checked={form.search} onChange={field('search').onChange}>
        Also search each instance for a GMMS allocation
      </Checkbox>
      {problem && (
        <p role="alert" className="text-bad first-letter:uppercase">
          {problem}.
        </p>
      )}
      <Button look="primary" type="submit" icon={Play} disabled={problem !== null}>
        {problem ? 'Run' : `Run ${countOf(cellsOf(form).length * form.instances, 'instance')}`}
      </Button>
      {!sameSettings(form, DEFAULT_SETTINGS) && (
        <Button look="quiet" className="text-accent" onClick={() => setForm(DEFAULT_SETTINGS)}>
          Use the paper’s settings
        </Button>
      )}
    </form>
  );
}
