import { NOTIONS } from '../../notions';
import { LITERATURE } from '../examples/literature';
import { CORE_NOTIONS, IMPLICATIONS } from './core-scale';

interface NumberParameter {
  readonly label: string;
  readonly least: number;
  readonly most: number;
  readonly usual: number;
}

interface ListParameter<T extends string = string> {
  readonly label: string;
  readonly options: readonly { readonly value: T; readonly label: string }[];
  readonly usual: T;
}

export type Parameter = NumberParameter | ListParameter;

function choice<T extends string>(
  label: string,
  usual: NoInfer<T>,
  options: ListParameter<T>['options'],
): ListParameter<T> {
  return { label, usual, options };
}

const NOTION_OPTIONS = CORE_NOTIONS.map((value) => ({ value, label: NOTIONS[value].name }));
const LITERATURE_KEYS = Object.keys(LITERATURE) as (keyof typeof LITERATURE)[];

/** The keys are public: lesson links use them. The ranges keep two crumbs below a large good. */
export const PARAMETERS = {
  n: { label: 'People', least: 3, most: 10, usual: 4 },
  k: { label: 'Group size', least: 4, most: 7, usual: 4 },
  big: { label: 'Large', least: 20, most: 200, usual: 100 },
  epsilon: { label: 'Crumb', least: 1, most: 9, usual: 1 },
  round: { label: 'Round', least: 1, most: 9999, usual: 1 },
  seed: { label: 'Other values', least: 1, most: 20, usual: 1 },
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
export type LessonSettings = { readonly [Key in ParameterKey]: (typeof PARAMETERS)[Key]['usual'] };
