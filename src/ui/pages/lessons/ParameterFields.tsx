import { useId, type ReactElement } from 'react';
import { PARAMETERS, type Parameter, type ParameterKey } from '../../../content/lessons/parameters';
import { paramsOfScreen, type Place } from '../../../formats/link/lesson';
import { navigate } from '../../../state/app';
import { Select } from '../../kit/Select';

interface Props {
  readonly place: Place;
  readonly names: readonly ParameterKey[];
  readonly screen: number;
}

function ParameterField({
  place,
  name,
  screen,
}: Omit<Props, 'names'> & { readonly name: ParameterKey }): ReactElement {
  const id = useId();
  const parameter: Parameter = PARAMETERS[name];
  const { label } = parameter;
  const value = `${place.settings[name]}`;
  const set = (next: string): void => navigate('lessons', { ...paramsOfScreen(place, screen), [name]: next });
  if ('options' in parameter) {
    return <Select label={label} options={parameter.options} value={value} onChange={set} className="grow" />;
  }
  return (
    <div className="min-w-0 grow basis-20">
      <div className="flex justify-between gap-1">
        <label htmlFor={id} className="text-muted">
          {label}
        </label>
        <span aria-hidden className="font-semibold tabular-nums">
          {value}
        </span>
      </div>
      <input
        id={id}
        type="range"
        min={parameter.min}
        max={parameter.max}
        value={value}
        onChange={({ target }) => set(target.value)}
        className="block h-6 w-full cursor-pointer pointer-coarse:h-8"
      />
    </div>
  );
}

/** The controls of a stage's parameters. They write to the link, and the stage follows the link. */
export function ParameterFields({ place, names, screen }: Props): ReactElement | null {
  if (names.length === 0) return null;
  return (
    <div
      role="group"
      aria-label="Parameters"
      className="flex flex-wrap gap-x-4 gap-y-2 rounded-lg border px-3 py-1.5 text-sm"
    >
      {names.map((name) => (
        <ParameterField key={name} place={place} name={name} screen={screen} />
      ))}
    </div>
  );
}
