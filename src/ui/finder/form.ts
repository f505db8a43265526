import { obstacleTo } from '../../core/finder/obstacle';
import { boundText, readRatioBound, type Request } from '../../core/finder/request';
import { at, InputError } from '../../core/input-error';

export const LAST_SEED = 1e9;

/** A request as the dialog holds it, with the bound as it was typed. */
export interface Form extends Omit<Request, 'ratioBelow'> {
  readonly bound: string;
  readonly seed: number;
}

export function toForm({ ratioBelow, ...rest }: Request, seed: number): Form {
  return { ...rest, bound: ratioBelow ? boundText(ratioBelow) : '', seed };
}

/** The request, or a sentence on why there is nothing to search for. */
export function readForm(form: Form): Request | string {
  try {
    const request = { ...form, ratioBelow: at('The bound on the ratio', () => readRatioBound(form.bound)) };
    const obstacle = obstacleTo(request);
    return obstacle ? `There is no such example. ${obstacle}` : request;
  } catch (error) {
    if (error instanceof InputError) return `${error.message}.`;
    throw error;
  }
}
