import { obstacleTo } from '../../../content/finder/obstacle';
import { boundText, readRatioBound } from '../../../content/finder/requests';
import { at, attempt, InputError, type ExampleRequest } from '../../../engine';

export const LAST_SEED = 1e9;

/** A request as the dialog holds it, with the bound as it was typed. */
export interface Form extends Omit<ExampleRequest, 'ratioBelow'> {
  readonly bound: string;
  readonly seed: number;
}

export function toForm({ ratioBelow, ...rest }: ExampleRequest, seed: number): Form {
  return { ...rest, bound: ratioBelow ? boundText(ratioBelow) : '', seed };
}

/** The request, or a sentence on why there is nothing to search for. */
export function readForm(form: Form): ExampleRequest | string {
  const ratioBelow = attempt(() => at('The bound on the ratio', () => readRatioBound(form.bound)));
  if (ratioBelow instanceof InputError) return `${ratioBelow.message}.`;
  const request = { ...form, ratioBelow };
  const obstacle = obstacleTo(request);
  return obstacle ? `There is no such example. ${obstacle}` : request;
}
