import { LITERATURE } from '../../core/examples/literature';
import { IMPLICATIONS } from '../../core/fairness/implications';
import { NOTION_KEYS, NOTIONS } from '../../core/fairness/notions';
import { at } from '../../core/input-error';
import { readInteger, readKey } from '../../core/parameter';

interface Range {
  readonly label: string;
  readonly least: number;
  readonly most: number;
  readonly usual: number;
}

interface Choice<T extends string = string> {
  readonly label: string;
  readonly options: readonly { readonly value: T; readonly label: string }[];
  readonly usual: T;
}

export type Parameter = Range | Choice;

function choice<T extends string>(
  label: string,
  usual: NoInfer<T>,
  options: Choice<T>['options'],
): Choice<T> {
  return { label, usual, options };
}

const NOTION_OPTIONS = NOTION_KEYS.map((value) => ({ value, label: NOTIONS[value].name }));
const LITERATURE_KEYS = Object.keys(LITERATURE) as (keyof typeof LITERATURE)[];

/** The keys are public: lesson links use them. The ranges of V and ε keep 2ε below V. */
export const PARAMETERS = {
  n: { label: 'Agents n', least: 3, most: 10, usual: 4 },
  k: { label: 'Size k', least: 4, most: 7, usual: 4 },
  big: { label: 'Large V', least: 20, most: 200, usual: 100 },
  epsilon: { label: 'Small ε', least: 1, most: 9, usual: 1 },
  seed: { label: 'Instance', least: 1, most: 20, usual: 1 },
  numbers: choice<'corrected' | 'printed'>('Values', 'corrected', [
    { value: 'corrected', label: 'Corrected' },
    { value: 'printed', label: 'As printed' },
  ]),
  arrow: choice<string>(
    'Arrow',
    'efx-efl',
    IMPLICATIONS.map(([from, to]) => ({
      value: `${from}-${to}`,
      label: `${NOTIONS[from].name} implies ${NOTIONS[to].name}`,
    })),
  ),
  from: choice('Does', 'pmms', NOTION_OPTIONS),
  to: choice('imply', 'mms', NOTION_OPTIONS),
  example: choice(
    'Instance',
    'no-mms-4x13',
    LITERATURE_KEYS.map((value) => ({ value, label: LITERATURE[value].name })),
  ),
} satisfies Record<string, Parameter>;

export type ParameterKey = keyof typeof PARAMETERS;
export type Settings = { readonly [Key in ParameterKey]: (typeof PARAMETERS)[Key]['usual'] };

/** A parameter that the link leaves out has its usual value. */
export function readSettings(params: Readonly<Partial<Record<string, string>>>): Settings {
  const read = (key: string, parameter: Parameter): string | number => {
    const text = params[key];
    if (text === undefined) return parameter.usual;
    return at(`in “${key}”`, () =>
      'least' in parameter
        ? readInteger(text, parameter.least, parameter.most)
        : readKey(
            text,
            parameter.options.map(({ value }) => value),
          ),
    );
  };
  return Object.fromEntries(
    Object.entries(PARAMETERS).map(([key, parameter]) => [key, read(key, parameter)]),
  ) as Settings;
}
