import { algorithmsOf, checkAlgorithm, TIE_RULES } from '../../algorithms';
import {
  ALLOWED,
  cellKey,
  cellsOf,
  DEFAULT_SETTINGS,
  type ExperimentSettings,
  type Interval,
} from '../../analysis';
import { sizeProblem } from '../../content/experiment/findings';
import { at, InputError, quote } from '../../engine';
import { readInteger } from '../parameter';
import { ParameterTable, refuseUnknown, type Codec, type Params } from './parameter-table';
import * as codec from './codecs';

/** What the heat map's colours and large figures show. */
const HEAT_MAP_VIEWS = ['mean', 'paper', 'difference'] as const;
export type HeatMapView = (typeof HEAT_MAP_VIEWS)[number];

export interface ExperimentLink {
  /** Null if the link names no setting, and so asks for no run. */
  readonly settings: ExperimentSettings | null;
  readonly show: HeatMapView;
  /** The key of the chosen cell. */
  readonly cell: string | null;
}

function range([min, max]: Interval): Codec<Interval> {
  const read = (text: string): Interval => {
    const [, first, last = first] = /^([^-]+)(?:-([^-]+))?$/.exec(text) ?? [];
    if (!first) throw new InputError(`${quote(text)} is not a range; write it like 3-5, or 4`);
    return [readInteger(first, min, max), readInteger(last, min, max)];
  };
  return { read, write: (interval) => interval.join('-') };
}

const SETTINGS = new ParameterTable<ExperimentSettings>({
  agents: { ...range(ALLOWED.agents), default: DEFAULT_SETTINGS.agents, always: true },
  goods: { ...range(ALLOWED.goods), default: DEFAULT_SETTINGS.goods, always: true },
  instances: { ...codec.integer(...ALLOWED.instances), default: DEFAULT_SETTINGS.instances, always: true },
  seed: { ...codec.integer(...ALLOWED.seed), default: DEFAULT_SETTINGS.seed, always: true },
  algorithm: { ...codec.oneOf(algorithmsOf('goods', 2)), default: DEFAULT_SETTINGS.algorithm, always: true },
  ties: { ...codec.oneOf(TIE_RULES), default: DEFAULT_SETTINGS.ties, always: true },
  search: {
    ...codec.oneOf([true, false], (on) => (on ? 'yes' : 'no')),
    default: DEFAULT_SETTINGS.search,
    always: true,
  },
});

const VIEW = new ParameterTable<Omit<ExperimentLink, 'settings'>>({
  show: { ...codec.oneOf(HEAT_MAP_VIEWS), default: 'mean' },
  cell: { ...codec.string, default: null },
});

/** Settings from a link or from flags; `place` names one in a message. Those left out are the paper's. */
export function readSettings(texts: Partial<Params>, place: (name: string) => string): ExperimentSettings {
  const settings = SETTINGS.read(texts, place);
  at(place('algorithm'), () => checkAlgorithm(settings.algorithm, 'goods', settings.agents[1]));
  const problem = sizeProblem(settings);
  if (problem) throw new InputError(problem);
  return settings;
}

/** Throws InputError rather than guess. */
export function readExperimentLink(params: Params): ExperimentLink {
  refuseUnknown(VIEW.rest(SETTINGS.rest(params)), 'the experiment');
  const settings = readSettings(params, (name) => `in “${name}”`);
  const view = VIEW.read(params);
  const cells = cellsOf(settings).map(cellKey);
  if (view.cell !== null && !cells.includes(view.cell))
    throw new InputError(
      `in “cell”: ${quote(view.cell)} is not a cell of this experiment, such as ${cells[0]}`,
    );
  return { settings: Object.keys(SETTINGS.fields).some((name) => name in params) ? settings : null, ...view };
}

export function writeExperimentLink({ settings, ...view }: ExperimentLink): Params {
  return { ...SETTINGS.write(settings ?? {}), ...VIEW.write(view) };
}
