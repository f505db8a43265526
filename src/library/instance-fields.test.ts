import { expect, test } from 'vitest';
import { createDoc } from '../document/document';
import { packValues, unpackValues } from '../document/packed-values';
import { START_VIEW } from '../document/view';
import { createInstance, INSTANCE_FIELDS, sameInstance, sameTypedValues, toValuations } from '../engine';
import { readLink } from '../formats/link/read';
import { writeLink } from '../formats/link/write';
import { writeSavedFile } from '../formats/write/saved-file';
import { toDoc } from './problem';

const PLAIN = createInstance([
  [1, 2],
  [3, 4],
]);
const EXAMPLES = {
  agents: ['Ada', 'Ben'],
  goods: ['Piano', 'Sofa'],
  values: [
    ['1', '2'],
    ['3', '5'],
  ],
  kind: 'chores',
  weights: ['2', '1'],
  combinations: [{ goods: [0, 1], values: ['4', '0'] }],
};

test.each(Object.entries(INSTANCE_FIELDS))(
  '“%s” is compared, and survives a worker, a link and a saved file',
  async (key, { affectsResults, version }) => {
    const instance = { ...PLAIN, [key]: EXAMPLES[key] };
    expect(sameInstance(instance, PLAIN)).toBe(false);
    expect(sameTypedValues(instance, PLAIN)).toBe(!affectsResults);
    expect(toValuations(instance) === toValuations(PLAIN)).toBe(!affectsResults);
    expect(unpackValues(packValues(instance))).toEqual(toValuations(instance));

    const doc = createDoc(instance);
    const hash = await writeLink({ doc, view: START_VIEW, page: 'explore', layout: 'full', params: {} });
    expect(hash).toContain(`#v=${version}&`);
    expect((await readLink(hash)).doc.instance).toStrictEqual(instance);

    const file = JSON.parse(writeSavedFile(instance));
    expect(file.version).toBe(version);
    expect(toDoc(file, {}).instance).toStrictEqual(instance);
  },
);
