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
import { checkParameters, readInteger, readKey } from '../parameter';
import type { Route } from './link';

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

type Texts = Readonly<Record<string, string | undefined>>;

const SETTING_KEYS = Object.keys(DEFAULT_SETTINGS);

function readRange(text: string, allowed: Interval): Interval {
  const [, least, most = least] = /^([^-]+)(?:-([^-]+))?$/.exec(text) ?? [];
  if (!least) throw new InputError(`${quote(text)} is not a range; write it like 3-5, or 4`);
  return [readInteger(least, ...allowed), readInteger(most, ...allowed)];
}

/** Settings from a link or from flags; `place` names one in a message. Those left out are the paper's. */
export function readSettings(texts: Texts, place: (key: string) => string): ExperimentSettings {
  const take = <Key extends keyof ExperimentSettings>(
    key: Key,
    read: (text: string) => ExperimentSettings[Key],
  ): ExperimentSettings[Key] => {
    const text = texts[key];
    return text === undefined ? DEFAULT_SETTINGS[key] : at(place(key), () => read(text));
  };
  const settings = {
    agents: take('agents', (text) => readRange(text, ALLOWED.agents)),
    goods: take('goods', (text) => readRange(text, ALLOWED.goods)),
    instances: take('instances', (text) => readInteger(text, ...ALLOWED.instances)),
    seed: take('seed', (text) => readInteger(text, ...ALLOWED.seed)),
    algorithm: take('algorithm', (text) => readKey(text, algorithmsOf('goods', 2))),
    ties: take('ties', (text) => readKey(text, TIE_RULES)),
    search: take('search', (text) => readKey(text, ['yes', 'no']) === 'yes'),
  };
  at(place('algorithm'), () => checkAlgorithm(settings.algorithm, 'goods', settings.agents[1]));
  const problem = sizeProblem(settings);
  if (problem) throw new InputError(problem);
  return settings;
}

/** Throws InputError rather than guess. */
export function readExperimentLink(params: Texts): ExperimentLink {
  checkParameters(params, [...SETTING_KEYS, 'show', 'cell'], 'the experiment');
  const settings = readSettings(params, (key) => `in “${key}”`);
  const { show = 'mean', cell = null } = params;
  const cells = cellsOf(settings).map(cellKey);
  if (cell !== null && !cells.includes(cell))
    throw new InputError(`in “cell”: ${quote(cell)} is not a cell of this experiment, such as ${cells[0]}`);
  return {
    settings: Object.keys(params).some((key) => SETTING_KEYS.includes(key)) ? settings : null,
    show: at('in “show”', () => readKey(show, HEAT_MAP_VIEWS)),
    cell,
  };
}

export function writeExperimentLink({ settings, show, cell }: ExperimentLink): Route['params'] {
  return {
    ...(settings && {
      agents: settings.agents.join('-'),
      goods: settings.goods.join('-'),
      instances: `${settings.instances}`,
      seed: `${settings.seed}`,
      algorithm: settings.algorithm,
      ties: settings.ties,
      search: settings.search ? 'yes' : 'no',
    }),
    ...(show !== 'mean' && { show }),
    ...(cell !== null && { cell }),
  };
}
