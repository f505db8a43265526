import { NOTIONS } from '../../notions';
import { LITERATURE } from '../examples/literature';
import { CORE_NOTIONS, IMPLICATIONS } from './arrows';

interface NumberParameter {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly defaultValue: number;
}

interface ListParameter<T extends string = string> {
  readonly label: string;
  readonly options: readonly { readonly value: T; readonly label: string }[];
  readonly defaultValue: T;
}

export type Parameter = NumberParameter | ListParameter;

function choice<T extends string>(
  label: string,
  defaultValue: NoInfer<T>,
  options: ListParameter<T>['options'],
): ListParameter<T> {
  return { label, defaultValue, options };
}

const NOTION_OPTIONS = CORE_NOTIONS.map((value) => ({ value, label: NOTIONS[value].name }));
const LITERATURE_KEYS = Object.keys(LITERATURE) as (keyof typeof LITERATURE)[];

/** The keys are public: lesson links use them. The ranges ensure 2 * epsilon < big. */
export const PARAMETERS = {
  n: { label: 'People', min: 3, max: 10, defaultValue: 4 },
  k: { label: 'Group size', min: 4, max: 7, defaultValue: 4 },
  big: { label: 'Large', min: 20, max: 200, defaultValue: 100 },
  epsilon: { label: 'Crumb', min: 1, max: 9, defaultValue: 1 },
  round: { label: 'Round', min: 1, max: 9999, defaultValue: 1 },
  seed: { label: 'Other values', min: 1, max: 20, defaultValue: 1 },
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
export type LessonSettings = { readonly [Key in ParameterKey]: (typeof PARAMETERS)[Key]['defaultValue'] };
