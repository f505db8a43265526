import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDoc } from '../document/document';
import { OPEN_CHOICE, PROOF_KEYS, proofOfArrow } from '../document/view';
import { compare, createInstance, parseValue } from '../engine';
import { pileTotal } from '../explain/piles';
import { judgePair } from '../notions';
import { anyAllocated } from '../testing/arbitraries';
import { bruteHolds, bruteMaximin } from '../testing/brute-force';
import { Facts } from './examples/facts';
import { exampleFor } from './examples/for-proofs';
import { PAPER_EXAMPLES } from './examples/paper';
import { ENVY_EXAMPLES } from './examples/teaching';
import { IMPLICATIONS } from './lessons/arrows';
import { PROOFS, prove } from './proofs';

const HOLDS = {
  '<': (order) => order < 0,
  '≤': (order) => order <= 0,
  '>': (order) => order > 0,
};

const reshapes = {
  any: (rows) => rows,
  fractions: (rows) => rows.map((row, agent) => row.map((value) => `${value}/${agent + 2}`)),
  binary: (rows) => rows.map((row) => row.map((value) => value % 2n)),
  identical: (rows) => rows.map(() => rows[0]),
};

/** An instance with an allocation by hand or by an algorithm, and the reader's choice of agent and others. */
function anyCase({
  shapes = Object.keys(reshapes),
  sources = ['hand', 'efl', 'efl', 'lipton', 'round-robin', 'draft'],
  partial = true,
} = {}) {
  return fc
    .tuple(
      anyAllocated({ maxAgents: 4, maxGoods: 8, partial }),
      fc.constantFrom(...shapes),
      fc.constantFrom(...sources),
      fc.nat(3),
      fc.shuffledSubarray([0, 1, 2, 3]),
    )
    .map(([{ valuations, allocation }, shape, source, pick, picks]) => {
      const instance = createInstance(reshapes[shape](valuations.units).map((row) => row.map(String)));
      const facts = new Facts(
        source === 'hand' ? createDoc(instance, allocation) : { ...createDoc(instance), algorithm: source },
      );
      const agent = pick % allocation.length;
      return {
        facts,
        choice: {
          agent,
          others: picks.filter((other) => other < allocation.length && other !== agent),
          moment: null,
        },
      };
    });
}

const isBroken = ({ steps }) => steps.at(-1).breaks === true;
const meets = (facts, key) => bruteHolds(key, facts.valuations, facts.allocation);
const check = (arbitrary, run, numRuns = 150) => fc.assert(fc.property(arbitrary, run), { numRuns });

/** Every amount that can be read off a picture. */
function amountsIn({ view, groups, levels = [], pool = [] }) {
  const goods = [...pool, ...groups.flatMap(({ piles }) => piles.flatMap((pile) => pile.goods))];
  expect(new Set(goods).size).toBe(goods.length);
  return [
    ...goods.map((good) => view.amount(view.worth([good]))),
    ...groups.flatMap((group) => group.piles.map((pile) => pileTotal(view, group, pile))),
    ...levels.map(({ units, divisor }) => view.amount(units, divisor)),
  ];
}

describe.each(PROOF_KEYS)('the proof of %s', (key) => {
  test('shows only true inequalities, about amounts that its pictures show', () => {
    let shown = 0;
    check(anyCase(key in reshapes ? { shapes: ['any', key, key] } : {}), ({ facts, choice }) => {
      const { steps } = prove(key, facts.docRun, choice);
      expect(steps.slice(0, -1).filter(({ breaks }) => breaks)).toEqual([]);
      const pictured = steps.flatMap(({ picture }) => (picture.kind === 'piles' ? amountsIn(picture) : []));
      for (const { text, shows = [] } of steps) {
        expect(text).not.toMatch(/undefined|NaN|\b(she|her|hers)\b/i);
        for (const chain of shows)
          for (let place = 1; place < chain.length; place += 2) {
            const [left, relation, right] = chain.slice(place - 1, place + 2);
            const order = compare(parseValue(left.text), parseValue(right.text));
            expect(
              HOLDS[relation](order),
              JSON.stringify([left.label, left.text, relation, right.label, right.text]),
            ).toBe(true);
            if (key !== 'swap') expect(pictured).toEqual(expect.arrayContaining([left.text, right.text]));
            shown++;
          }
      }
    });
    expect(shown).toBeGreaterThan(10);
  });
});

describe.each([['half', 'efl'], ...IMPLICATIONS.map(([from, to]) => [`${from}-${to}`, from])])(
  'the proof of %s',
  (key, premise) => {
    test(`never breaks where brute force finds ${premise}`, () => {
      let met = 0;
      check(anyCase({ partial: false }), ({ facts, choice }) => {
        if (!meets(facts, premise)) return;
        met++;
        expect(isBroken(prove(key, facts.docRun, choice))).toBe(false);
      });
      expect(met).toBeGreaterThan(10);
    });
  },
);

test.each([
  ['half', 'efl'],
  ['ef-gmms', 'ef'],
  ['ef-prop', 'ef'],
  ['ef-efx0', 'ef'],
  ['prop-mms', 'prop'],
  ['pmms-efx', 'efx'],
  ['efx0-efx', 'efx0'],
  ['efx-efl', 'efx'],
  ['efl-ef1', 'efl'],
])('left to itself, %s breaks just where %s fails', (key, premise) => {
  check(anyCase({ partial: false }), ({ facts }) => {
    expect(isBroken(prove(key, facts.docRun))).toBe(!meets(facts, premise));
  });
});

function shareIn(facts, { agent, others }) {
  const values = facts
    .seenBy(agent)
    .goodsOf([agent, ...others])
    .map((good) => facts.units(agent, [good]));
  return bruteMaximin(values, others.length + 1);
}

test.each([
  ['half', 2n, ['any', 'fractions']],
  ['ef-gmms', 1n, ['any']],
  ['gmms-pmms', 1n, ['any']],
  ['binary', 1n, ['binary']],
])('an unbroken %s ends at the true share, within its bound', (key, factor, shapes) => {
  check(anyCase({ shapes }), ({ facts, choice }) => {
    const played = prove(key, facts.docRun, choice);
    if (isBroken(played) || !played.steps.at(-1).shows) return;
    const share = shareIn(facts, played);
    expect(played.steps.at(-1).shows[0][0].text).toBe(facts.amount(played.agent, share));
    expect(share).toBeLessThanOrEqual(factor * facts.units(played.agent));
  });
});

test('Lemma 3 sends away one pile for each lone good, and keeps all other goods', () => {
  let sent = 0;
  check(anyCase({ sources: ['efl'] }), ({ facts, choice }) => {
    const { steps, agent, others } = prove('half', facts.docRun, choice);
    const view = facts.seenBy(agent);
    for (const { picture } of steps.filter((step) => step.picture.groups.length === 2)) {
      const [stay, gone] = picture.groups.map(({ piles }) => piles);
      expect(stay.length + gone.length).toBe(others.length + 1);
      expect(view.worth([...stay, ...gone].flatMap(({ goods }) => goods))).toBe(
        view.worth(facts.seenBy(agent).goodsOf([agent, ...others])),
      );
      sent++;
    }
  });
  expect(sent).toBeGreaterThan(10);
});

test('Lemma 1 never breaks on Algorithm 1, and on any run what it proves is EFL', () => {
  check(
    anyCase({ sources: ['efl', 'lipton', 'round-robin', 'draft'] }),
    ({ facts, choice }) => {
      const played = prove('efl', facts.docRun, choice);
      if (facts.doc.algorithm === 'efl') expect(isBroken(played)).toBe(false);
      if (!isBroken(played) && played.others.length > 0)
        expect(
          judgePair('efl', facts.valuations, facts.allocation, played.agent, played.others[0]).holds,
        ).toBe(true);
    },
    400,
  );
});

test('Lemma 1 breaks at the first pick where goods are handed out in order, and at once by hand', () => {
  const careless = new Facts(ENVY_EXAMPLES.smallFirst.doc);
  expect(prove('efl', careless.docRun).steps.at(-1)).toMatchObject({
    breaks: true,
    text: expect.stringContaining('Chen got Lamp, though Piano was better'),
  });
  expect(prove('efl', careless.with(careless.allocation).docRun).steps).toMatchObject([{ breaks: true }]);
});

test('Lemma 2 walks against arrows, finds a cycle if there is one, and ends at someone unenvied', () => {
  let swaps = 0;
  check(
    anyCase({ sources: ['hand'] }),
    ({ facts }) => {
      const { steps } = prove('swap', facts.docRun);
      const start = facts.envyAt(Infinity);
      for (const { scene, walk = [] } of steps.map(({ picture }) => picture)) {
        for (const [place, envier] of walk.slice(1).entries())
          expect(scene.envy.envies(envier, walk[place])).toBe(true);
        if (scene.event.type === 'cycle') expect(start.isCycle(scene.event.cycle)).toBe(true);
      }
      const counted = steps.find(({ shows }) => shows?.[0][0].label === 'arrows before');
      expect(counted !== undefined).toBe(start.findCycle() !== null);
      if (counted) {
        expect(counted.shows[0].map(({ text }) => text)).toEqual([
          `${start.pairs().length}`,
          undefined,
          `${counted.picture.scene.envy.pairs().length}`,
        ]);
        swaps++;
      }
      const { scene, walk } = steps.at(-1).picture;
      expect(scene.envy.isEnvied(walk[0])).toBe(false);
    },
    400,
  );
  expect(swaps).toBeGreaterThan(10);
});

test('Theorem 2 needs only EF1, and Theorem 3 breaks just where the group has a better split', () => {
  check(anyCase({ shapes: ['binary'] }), ({ facts, choice }) => {
    if (meets(facts, 'ef1')) expect(isBroken(prove('binary', facts.docRun, choice))).toBe(false);
  });
  check(anyCase({ shapes: ['identical'], sources: ['hand', 'leximin'] }), ({ facts, choice }) => {
    const played = prove('identical', facts.docRun, choice);
    const better = [played.agent, ...played.others].some(
      (member) => facts.units(member) < shareIn(facts, played),
    );
    expect(isBroken(played)).toBe(better);
    if (facts.doc.mode === 'run') expect(better).toBe(false);
  });
});

test('Theorems 2 and 3 name the value that breaks their premise', () => {
  const { docRun } = new Facts(PAPER_EXAMPLES.flatmates.doc);
  const choice = { ...OPEN_CHOICE, agent: 0 };
  expect(prove('binary', docRun, choice).steps).toMatchObject([
    { breaks: true, text: expect.stringContaining('Piano is worth 8 to Ada') },
  ]);
  expect(prove('identical', docRun, choice).steps).toMatchObject([
    { breaks: true, text: expect.stringContaining('8 to Ada and 12 to Ben') },
  ]);
});

test.each(PROOF_KEYS)('%s plays to its end on its example', (key) => {
  const played = prove(key, new Facts(exampleFor(key)).docRun);
  expect(isBroken(played)).toBe(false);
  expect(played.steps.length).toBeGreaterThan(1);
});

test('the argument for EF1 never breaks on envy cycles, and what it proves is EF1', () => {
  check(anyCase({ sources: ['lipton', 'round-robin', 'draft'] }), ({ facts, choice }) => {
    const played = prove('ef1', facts.docRun, choice);
    if (facts.doc.algorithm === 'lipton') expect(isBroken(played)).toBe(false);
    if (!isBroken(played) && played.others.length > 0)
      expect(judgePair('ef1', facts.valuations, facts.allocation, played.agent, played.others[0]).holds).toBe(
        true,
      );
  });
});

test('the argument by turns never breaks on round robin, and what it proves is EF1', () => {
  check(anyCase({ sources: ['round-robin', 'lipton', 'efl', 'draft'] }), ({ facts, choice }) => {
    const played = prove('turns', facts.docRun, choice);
    if (facts.doc.algorithm === 'round-robin') expect(isBroken(played)).toBe(false);
    if (!isBroken(played) && played.others.length > 0)
      expect(judgePair('ef1', facts.valuations, facts.allocation, played.agent, played.others[0]).holds).toBe(
        true,
      );
  });
});

test('every arrow of the scale has a proof', () => {
  expect(IMPLICATIONS.filter((arrow) => !PROOFS[proofOfArrow(arrow)])).toEqual([]);
});
