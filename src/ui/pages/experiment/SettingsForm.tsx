import { Play } from 'lucide-react';
import { useState, type FormEvent, type ReactElement } from 'react';
import { ALGORITHMS } from '../../../content/algorithms';
import { sizeProblem } from '../../../content/experiment/findings';
import { ALLOWED, cellsOf, countOf, DEFAULT_SETTINGS, type ExperimentSettings } from '../../../engine';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/Checkbox';
import { NumberField } from '../../kit/NumberField';
import { Select } from '../../kit/Select';
import { ALGORITHM_OPTIONS, TIE_OPTIONS } from '../../panels/playback/AlgorithmPanel';

interface Props {
  readonly settings: ExperimentSettings;
  readonly onRun: (settings: ExperimentSettings) => void;
}

export function SettingsForm({ settings, onRun }: Props): ReactElement {
  // Edits are dropped when the link brings other settings.
  const given = JSON.stringify(settings);
  const [edited, setEdited] = useState({ over: given, form: settings });
  if (edited.over !== given) setEdited({ over: given, form: settings });
  const { form } = edited;
  const setForm = (next: ExperimentSettings): void => setEdited({ over: given, form: next });
  const change = (fields: Partial<ExperimentSettings>): void => setForm({ ...form, ...fields });
  const problem = sizeProblem(form);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!problem) onRun(form);
  };
  const rangeFields = (axis: 'agents' | 'goods'): ReactElement[] =>
    [`Fewest ${axis}`, `Most ${axis}`].map((label, end) => (
      <NumberField
        key={label}
        label={label}
        least={ALLOWED[axis][0]}
        most={ALLOWED[axis][1]}
        value={form[axis][end]}
        onChange={(size) => change({ [axis]: form[axis].with(end, size) })}
      />
    ));
  const numberField = (key: 'instances' | 'seed', label: string): ReactElement => (
    <NumberField
      label={label}
      least={ALLOWED[key][0]}
      most={ALLOWED[key][1]}
      value={form[key]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  return (
    <form aria-label="Settings" onSubmit={submit} className="flex flex-col gap-3">
      <div className="grid grid-cols-2 gap-x-3 gap-y-2">
        {rangeFields('agents')}
        {rangeFields('goods')}
        {numberField('instances', 'Instances a cell')}
        {numberField('seed', 'Seed')}
      </div>
      <Select
        label="Algorithm"
        className="flex-col items-stretch! gap-1!"
        options={ALGORITHM_OPTIONS}
        value={form.algorithm}
        onChange={(algorithm) => change({ algorithm })}
      />
      {ALGORITHMS[form.algorithm].usesTies && (
        <Select
          label="Tie rule"
          options={TIE_OPTIONS}
          value={form.ties}
          onChange={(ties) => change({ ties })}
        />
      )}
      <Checkbox checked={form.search} onChange={(checked) => change({ search: checked })}>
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
      {JSON.stringify(form) !== JSON.stringify(DEFAULT_SETTINGS) && (
        <Button look="quiet" className="text-accent" onClick={() => setForm(DEFAULT_SETTINGS)}>
          Use the paper’s settings
        </Button>
      )}
    </form>
  );
}
