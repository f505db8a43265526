import { expect, test } from 'vitest';
import { algorithmsOf, SETTINGS, toFraction } from '../../engine';
import { NOTIONS } from '../notions';
import { algorithmText } from '.';

test.each(SETTINGS)('for %s, each guarantee states what the finder relies on', (setting) => {
  for (const key of algorithmsOf(setting, 2)) {
    const { guarantee, meets, leastRatio } = algorithmText(key, setting);
    for (const notion of meets)
      expect(guarantee).toContain(NOTIONS[notion][notion === 'po' ? 'title' : 'name']);
    if (guarantee.startsWith('none')) expect(meets).toEqual([]);
    if (key === 'gmms') continue;
    for (const [notion, ratio] of Object.entries(leastRatio ?? {}))
      expect(guarantee).toContain(`${toFraction(ratio)}-${NOTIONS[notion].name}`);
  }
});
