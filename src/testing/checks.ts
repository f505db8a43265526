import { allDecided, isExact, type Checks } from '../engine';

export function allExact(checks: Checks): boolean {
  return (
    allDecided(checks) &&
    Object.values(checks).every((verdict) => verdict.kind !== 'share' || verdict.shares.every(isExact))
  );
}
