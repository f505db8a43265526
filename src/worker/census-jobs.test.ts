import { expect, test } from 'vitest';
import { createInstance, finish } from '../engine';
import { CENSUS_JOBS } from './census-jobs';

test('the export has the matching allocations in order, with exact amounts and guarded names', () => {
  const instance = createInstance(
    [
      ['1/3', '2'],
      ['1', '1'],
    ],
    ['=Ada', 'Ben'],
    ['Mug, blue', 'Pen'],
  );
  const { census } = finish(CENSUS_JOBS.census(instance, null));
  const filter = { holds: ['ef1'], fails: [] } as const;
  const csv = finish(CENSUS_JOBS.listingCsv(instance, census, filter, { by: 'nash', descending: true }, 10));
  expect(csv.split('\r\n')).toEqual([
    `\ufeff"Mug, blue",Pen,'=Ada’s value,Ben’s value,Total value,Nash product,Least value,GMMS ratio,EF,PROP,PROP1,EF1,EFL,EFX,EFX0,MMS,PMMS,GMMS,PO`,
    `Ben,'=Ada,2,1,3,2,1,1,yes,yes,yes,yes,yes,yes,yes,yes,yes,yes,yes`,
    `'=Ada,Ben,1/3,1,4/3,1/3,1/3,1,no,no,yes,yes,yes,yes,yes,yes,yes,yes,no`,
    '',
  ]);
});
