import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { algorithmsOf } from '../../algorithms';
import { createDoc } from '../../document/document';
import { playOn } from '../../document/edits';
import { START_VIEW } from '../../document/view';
import { createInstance, distinctNames, InputError } from '../../engine';
import { NOTION_KEYS, NOTIONS } from '../../notions';
import { LAYOUTS } from './link';
import { readLink } from './read';
import { writeLink } from './write';
import fc from 'fast-check';
import frozen from '../../testing/version1/links.json';

const linkTo = (doc) => ({ doc, view: START_VIEW, page: 'explore', layout: 'full', params: {} });
const large = createInstance(
  Array.from({ length: 20 }, (_, i) => Array.from({ length: 100 }, (_, j) => (i * j * j) % 997)),
);

test.each(frozen)('a version 1 link opens whole: $name', async ({ hash, link }) => {
  expect(
    JSON.parse(JSON.stringify(await readLink(hash), (_, value) => (value === Infinity ? 'end' : value))),
  ).toEqual({ ...link, view: { ...START_VIEW, ...link.view } });
});

test('a small instance is written to be read and typed', async () => {
  const hash =
    '#v=1&values=8,5,1/2;4,6,0.5&agents=Ada,Ben&goods=Piano,Bike,Lamp&algorithm=efl&ties=turns&step=3';
  expect(await writeLink(await readLink(hash))).toBe(hash);
});

test('a repeated name is numbered, so that names can be keys', async () => {
  const { doc } = await readLink('#values=1,2;3,4&agents=A,A&goods=x,x');
  expect(doc.instance).toMatchObject({ agents: ['A', 'A (2)'], goods: ['x', 'x (2)'] });
});

const anyList = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const anyName = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.constantFrom('a,b', 'x&y=z', '100%', '#;+', '<b>'),
);
const anyValue = fc.oneof(
  fc.nat().map(String),
  fc.constantFrom('0.50', '1 / 3', '+2', '1e+3', '9'.repeat(40)),
);
const anyLink = fc
  .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 30 }))
  .chain(([agents, goods]) =>
    fc.record({
      doc: fc
        .record({
          instance: fc
            .tuple(
              anyList(anyList(anyValue, goods), agents),
              anyList(anyName, agents),
              anyList(anyName, goods),
            )
            .map((parts) => createInstance(...parts))
            .map((named) => ({
              ...named,
              agents: distinctNames(named.agents),
              goods: distinctNames(named.goods),
            })),
          mode: fc.constantFrom('run', 'hand', 'play'),
          algorithm: fc.constantFrom(...algorithmsOf('goods', 3)),
          ties: fc.constantFrom('turns', 'first'),
          owners: anyList(fc.integer({ min: -1, max: agents - 1 }), goods),
        })
        .map((doc) => playOn({ ...doc, choices: [], drafts: [] }, doc.mode === 'play' ? 25 : 0)),
      view: fc.record({
        step: fc.constant(0),
        picture: fc.constantFrom('graph', 'piles'),
        viewer: fc.option(fc.nat(agents - 1)),
        proof: fc.constant(null),
        evidence: fc.constantFrom(...NOTION_KEYS),
        agent: fc.nat(agents - 1),
        hidden: fc.constant([]),
      }),
      page: fc.constantFrom('explore', 'compare'),
      layout: fc.constantFrom(...LAYOUTS),
      params: fc.constant({}),
    }),
  )
  // An optional notion's evidence is open only while that notion is on show.
  .map((link) => (NOTIONS[link.view.evidence].optional ? { ...link, notions: NOTION_KEYS } : link));

test('whatever is written reads back the same', async () => {
  await fc.assert(
    fc.asyncProperty(anyLink, async (link) => {
      const { hash } = new URL(await writeLink(link), 'http://localhost/');
      expect(await readLink(hash)).toEqual(link);
    }),
  );
});

test('any text gives a link or a clear error', async () => {
  const piece = fc.oneof(
    fc.string(),
    fc.constantFrom(
      '&',
      '=',
      ',',
      ';',
      '%',
      '1',
      '2,3',
      'values=',
      'values=1,2;3,4&',
      'owners=',
      'choices=',
      'a1,',
      'c',
      'z=',
      'v=',
      'step=',
      'agents=',
      '__proto__',
    ),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      const result = await readLink(pieces.join('')).catch((error) => error);
      expect(result instanceof InputError || 'page' in result).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test('a compressed link that is cut or altered never opens as another instance', async () => {
  const hash = (await writeLink(linkTo(createDoc(large)))).split('&algorithm')[0];
  expect(hash).toMatch(/^#v=1&z=[\w-]+$/);
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 7, max: hash.length - 3 }), fc.boolean(), async (at, cut) => {
      const damaged = hash.slice(0, at) + (cut ? '' : (hash[at] === 'A' ? 'B' : 'A') + hash.slice(at + 1));
      const result = await readLink(damaged).catch((error) => error);
      if (result instanceof Error) expect(result.message).toMatch(/cut short or altered/);
      else expect(result.doc.instance).toEqual(large);
    }),
  );
});

test('a link that unpacks to too much is refused, naming the limit', async () => {
  const bomb = deflateSync(`values=${'0'.repeat(30e6)}`).toString('base64url');
  await expect(readLink(`#v=1&z=${bomb}`)).rejects.toThrow(/limit of 20 MB/);
});

test.each([
  ['#v=3&values=1', /needs a newer Maximin Lab/],
  ['#v=1', /no “values”/],
  ['#valeus=1,2', /no “values”/],
  ['#values=1,2;3', /row 2 .* 1 value for 2 goods/],
  ['#values=1,-2', /column 2 .* negative/],
  ['#values=1;2&agents=Ada', /1 agent name for 2 rows/],
  ['#values=1&values=2', /“values” is given twice/],
  ['#values=1,2&owners=1,2', /“owners”: entry 2: “2” is not a whole number from 0 to 1/],
  ['#values=1&ties=last', /“ties”: “last” is not one of turns or first/],
  ['#values=1&step=-1', /“step”/],
  ['#values=1&agents=%E0', /“agents”.* broken % escape/],
  ['#values=1&owner=1', /“owner” is not a link parameter/],
  ['#values=1,2&choices=a1,g1', /choice 2 is illegal. g1 is worth 1/],
])('%s says what is wrong', async (hash, message) => {
  await expect(readLink(hash)).rejects.toThrow(message);
});

test('a proof, the picture and the viewer travel in a link', async () => {
  const hash =
    '#v=1&values=1;2;3&algorithm=efl&ties=turns&step=1&picture=piles&viewer=2&proof=half&agent=3&others=1,2&proofstep=4';
  const link = await readLink(hash);
  expect(link.view).toMatchObject({
    picture: 'piles',
    viewer: 1,
    proof: { key: 'half', agent: 2, others: [0, 1], step: 4 },
  });
  expect(await writeLink(link)).toBe(hash);
});

test.each([
  ['proof=all', 'in “proof”'],
  ['proof=half&others=1,1', 'named twice'],
  ['proof=half&agent=2&others=2', 'named twice'],
  ['proof=half&others=3', 'in “others”'],
  ['proof=half&evidence=ef', 'cannot both be given'],
  ['proofstep=1', '“proofstep” is not a link parameter'],
])('a link with %s is refused', async (part, problem) => {
  await expect(readLink(`#values=1;2&${part}`)).rejects.toThrow(problem);
});
