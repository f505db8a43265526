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
import { readInteger, readKey } from '../parameter';
import { Query, refuseUnknown, toParams, type Params } from './query';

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

const SETTING_NAMES = Object.keys(DEFAULT_SETTINGS);

function readRange(text: string, [min, max]: Interval): Interval {
  const [, first, last = first] = /^([^-]+)(?:-([^-]+))?$/.exec(text) ?? [];
  if (!first) throw new InputError(`${quote(text)} is not a range; write it like 3-5, or 4`);
  return [readInteger(first, min, max), readInteger(last, min, max)];
}

/** Settings from a link or from flags; `place` names one in a message. Those left out are the paper's. */
export function readSettings(texts: Partial<Params>, place: (name: string) => string): ExperimentSettings {
  const query = new Query(texts, place);
  const settings = {
    agents: query.take('agents', (text) => readRange(text, ALLOWED.agents)) ?? DEFAULT_SETTINGS.agents,
    goods: query.take('goods', (text) => readRange(text, ALLOWED.goods)) ?? DEFAULT_SETTINGS.goods,
    instances: query.integer('instances', ...ALLOWED.instances) ?? DEFAULT_SETTINGS.instances,
    seed: query.integer('seed', ...ALLOWED.seed) ?? DEFAULT_SETTINGS.seed,
    algorithm: query.oneOf('algorithm', algorithmsOf('goods', 2)) ?? DEFAULT_SETTINGS.algorithm,
    ties: query.oneOf('ties', TIE_RULES) ?? DEFAULT_SETTINGS.ties,
    search: query.take('search', (text) => readKey(text, ['yes', 'no']) === 'yes') ?? DEFAULT_SETTINGS.search,
  };
  at(place('algorithm'), () => checkAlgorithm(settings.algorithm, 'goods', settings.agents[1]));
  const problem = sizeProblem(settings);
  if (problem) throw new InputError(problem);
  return settings;
}

/** Throws InputError rather than guess. */
export function readExperimentLink(params: Params): ExperimentLink {
  refuseUnknown(params, [...SETTING_NAMES, 'show', 'cell'], 'the experiment');
  const settings = readSettings(params, (name) => `in “${name}”`);
  const query = new Query(params);
  const show = query.oneOf('show', HEAT_MAP_VIEWS) ?? 'mean';
  const cell = query.take('cell', String) ?? null;
  const cells = cellsOf(settings).map(cellKey);
  if (cell !== null && !cells.includes(cell))
    throw new InputError(`in “cell”: ${quote(cell)} is not a cell of this experiment, such as ${cells[0]}`);
  return { settings: SETTING_NAMES.some((name) => name in params) ? settings : null, show, cell };
}

export function writeExperimentLink({ settings, show, cell }: ExperimentLink): Params {
  return toParams({
    agents: settings?.agents.join('-'),
    goods: settings?.goods.join('-'),
    instances: settings?.instances,
    seed: settings?.seed,
    algorithm: settings?.algorithm,
    ties: settings?.ties,
    search: settings && (settings.search ? 'yes' : 'no'),
    show: show !== 'mean' && show,
    cell,
  });
}
