import { Facts } from '../../../content/examples/facts';
import { Viewpoint } from '../../../content/pictures/viewpoint';

export function subjectFrom(facts: Facts, agent: number): Viewpoint {
  return new Viewpoint(facts.instance, facts.allocation, agent);
}
