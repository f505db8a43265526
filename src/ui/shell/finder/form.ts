import { algorithmsOf } from '../../../algorithms';
import type { ExampleRequest } from '../../../analysis';
import { obstacleTo } from '../../../content/finder/obstacle';
import { readRatioBound } from '../../../content/finder/requests';
import { at, attempt, InputError, modelOf, toExactText, type Setting } from '../../../engine';
import { notionsShown, type NotionChoice, type NotionKey } from '../../../notions';

export const LAST_SEED = 1e9;

/** A request as the dialog holds it, with the bound as it was typed. */
export interface Form extends Omit<ExampleRequest, 'ratioWorseThan'> {
  readonly bound: string;
  readonly seed: number;
}

export function toForm({ ratioWorseThan, ...rest }: ExampleRequest, seed: number): Form {
  return { ...rest, bound: ratioWorseThan ? toExactText(ratioWorseThan) : '', seed };
}

/** The form without whatever the setting lacks or the choice hides. */
export function inSetting(form: Form, setting: Setting, choice: NotionChoice): Form {
  const applies = (key: NotionKey): boolean => notionsShown(setting, choice).includes(key);
  const algorithm =
    form.algorithm && algorithmsOf(setting, form.agents).includes(form.algorithm) ? form.algorithm : null;
  return {
    ...form,
    setting,
    algorithm,
    swap: algorithm && form.swap,
    holds: form.holds.filter(applies),
    fails: form.fails.filter(applies),
    bound: applies('gmms') && modelOf(setting).kind === modelOf(form.setting).kind ? form.bound : '',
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
