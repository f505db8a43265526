import { isExact } from '../engine';
import { allDecided, type Checks } from '../notions';

export function allExact(checks: Checks): boolean {
  return (
    allDecided(checks) &&
    Object.values(checks).every((verdict) => verdict.kind !== 'share' || verdict.shares.every(isExact))
  );
}
