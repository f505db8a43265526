import { obstacleTo } from '../../../content/finder/obstacle';
import { readRatioBound } from '../../../content/finder/requests';
import { notionsShown } from '../../../content/notions';
import {
  algorithmsOf,
  at,
  attempt,
  InputError,
  modelOf,
  toExactText,
  type ExampleRequest,
  type NotionKey,
  type Setting,
} from '../../../engine';

export const LAST_SEED = 1e9;

/** A request as the dialog holds it, with the bound as it was typed. */
export interface Form extends Omit<ExampleRequest, 'ratioWorseThan'> {
  readonly bound: string;
  readonly seed: number;
}

export function toForm({ ratioWorseThan, ...rest }: ExampleRequest, seed: number): Form {
  return { ...rest, bound: ratioWorseThan ? toExactText(ratioWorseThan) : '', seed };
}

/** The form without whatever the setting lacks. */
export function inSetting(form: Form, setting: Setting): Form {
  if (setting === form.setting) return form;
  const applies = (key: NotionKey): boolean => notionsShown(setting).includes(key);
  const algorithm =
    form.algorithm && algorithmsOf(setting, form.agents).includes(form.algorithm) ? form.algorithm : null;
  return {
    ...form,
    setting,
    algorithm,
    swap: algorithm && form.swap,
    holds: form.holds.filter(applies),
    fails: form.fails.filter(applies),
    bound: modelOf(setting).kind === modelOf(form.setting).kind ? form.bound : '',
  };
}

/** The form without an algorithm that is not for so many agents. */
export function withAgents(form: Form, agents: number): Form {
  const applies = form.algorithm && algorithmsOf(form.setting, agents).includes(form.algorithm);
  return { ...form, agents, algorithm: applies ? form.algorithm : null };
}

/** The request, or a sentence on why there is nothing to search for. */
export function readForm(form: Form): ExampleRequest | string {
  const ratioWorseThan = attempt(() =>
    at('The bound on the ratio', () => readRatioBound(form.bound, form.setting)),
  );
  if (ratioWorseThan instanceof InputError) return `${ratioWorseThan.message}.`;
  const request = { ...form, ratioWorseThan };
  const obstacle = obstacleTo(request);
  return obstacle ? `There is no such example. ${obstacle}` : request;
}
