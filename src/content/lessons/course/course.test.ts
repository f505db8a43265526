import { describe, expect, test } from 'vitest';
import type { Doc } from '../../../document/document';
import {
  countParetoOptimal,
  frameAt,
  IMPLICATIONS,
  indices,
  NOTION_KEYS,
  PlayedRun,
  toValuations,
} from '../../../engine';
import { readLessonSettings, readPlace } from '../../../formats/link/lesson';
import { allAllocations, bruteHolds, bruteMaximin } from '../../../testing/brute-force';
import { Facts } from '../../examples/facts';
import { tightFamily } from '../../examples/families';
import { ENVY_EXAMPLES } from '../../examples/teaching';
import { NOTIONS } from '../../notions';
import type { Script } from '../lesson';
import { readMarkup } from '../markup';
import { PARAMETERS, type Parameter, type ParameterKey } from '../parameters';
import { wayBetween } from './arrows';
import { LESSONS } from '.';

/** Every value, but for V: its ends, its usual value and an odd one, whose half is not whole. */
function valuesOf(key: ParameterKey): string[] {
  const parameter: Parameter = PARAMETERS[key];
  if ('options' in parameter) return parameter.options.map(({ value }) => value);
  const { least, most, usual } = parameter;
  return (
    key === 'big' ? [least, least + 1, usual, most] : indices(most - least + 1).map((step) => least + step)
  ).map(String);
}

function scriptsOf(lesson: string, stage: number) {
  const { parameters = [], write } = LESSONS[lesson].stages[stage - 1];
  return parameters
    .reduce(
      (list, key) => list.flatMap((params) => valuesOf(key).map((value) => ({ ...params, [key]: value }))),
      [{}],
    )
    .map((params) => readLessonSettings(params))
    .map((settings) => ({ ...settings, script: write(settings) }));
}

function answerOf({ task }: Script) {
  return task?.kind === 'question' ? task.options.find(({ right }) => right)?.label : undefined;
}

const only = (lesson: string, stage: number) => scriptsOf(lesson, stage)[0].script;
const moralOf = (script: Script) => script.moral?.join(' ');

function resultOf(doc: Doc) {
  const facts = new Facts(doc);
  if (doc.mode !== 'play') return facts;
  return facts.with(new PlayedRun(toValuations(doc.instance.values), doc.choices).result().allocation);
}

describe.each(Object.keys(LESSONS))('every stage of %s', (lesson) => {
  test.each(indices(LESSONS[lesson].stages.length))(
    '%i is well formed, and its task can be done',
    (index) => {
      for (const { script } of scriptsOf(lesson, index + 1)) {
        const { doc, text, moral = [], task } = script;
        const words = [...text, ...moral, task?.prompt ?? ''].flatMap(readMarkup).map((span) => span.text);
        if (task?.kind === 'question') {
          const labels = task.options.map(({ label }) => label);
          expect(task.options.filter(({ right }) => right)).toHaveLength(1);
          expect(new Set(labels).size).toBe(labels.length);
          expect(labels.length).toBeGreaterThan(1);
          expect(task.options.filter(({ right, objection }) => !right && !objection)).toEqual([]);
          words.push(...task.options.map(({ objection }) => objection));
        } else if (task?.kind === 'goal') {
          expect(task.judge(resultOf(doc)).met).toBe(false);
          expect(task.judge(resultOf(task.solution)).met).toBe(true);
        } else if (task) {
          const facts = new Facts(doc);
          expect(task.judge(task.start).met).toBe(false);
          expect(task.judge(task.solution).met).toBe(true);
          if (task.goods.length <= 8) {
            const values = task.goods.map((good) => facts.units(task.agent, [good]));
            expect(task.judge(task.solution).remark).toContain(
              `worth ${bruteMaximin(values, task.start.length)}.`,
            );
          }
        }
        expect(words.join(' ')).not.toMatch(/undefined|NaN|[*[\]|]/);
        // “D 3” would read as the good D3.
        expect(words.join(' ')).not.toMatch(/\b[LDS] \d/);
      }
    },
  );
});

describe('what the lessons claim', () => {
  test('envy: EF can be impossible, and no EFX allocation of the last stage is EF', () => {
    expect([2, 3, 4].map((stage) => answerOf(only('envy', stage)))).toEqual(['0', 'Piano', 'No']);
    expect(new Facts(only('envy', 1).doc).allThatAre('ef').map(({ allocation }) => allocation)).toEqual([
      [[1, 2], [0]],
    ]);
    expect(new Facts(only('envy', 5).doc).allThatAre('ef')).toEqual([]);
  });

  test('a goal says what is still wrong', () => {
    const { task, doc } = only('envy', 5);
    expect(task?.kind === 'goal' && task.judge(new Facts(doc)).remark).toMatch(
      /Ada envies Ben by 3.*Without Mug it is still worth 12/,
    );
  });

  test('maximin share: whole goods keep it below the average, and a group can beat it', () => {
    expect(moralOf(only('maximin-share', 2))).toContain('is 13, just short of a third, 40/3');
    expect(answerOf(only('maximin-share', 3))).toBe('6');
    const { task } = only('maximin-share', 3);
    expect(task?.kind === 'question' && task.reveal && new Facts(task.reveal.doc).holds('mms')).toBe(true);
    expect(moralOf(only('maximin-share', 4))).toContain('That least part, 12/13, is');
  });

  test('algorithm: everyone is envied before the swap, swaps remove arrows, and favourites give EFL', () => {
    const { doc, view } = only('algorithm', 2);
    const facts = new Facts(doc);
    expect(facts.envyAt(view?.step ?? 0).unenvied()).toEqual([]);
    const swaps = facts.run.events.flatMap(({ type }, step) => (type === 'swap' ? [step] : []));
    expect(swaps).toHaveLength(2);
    for (const step of swaps)
      expect(facts.envyAt(step + 1).pairs().length).toBeLessThan(facts.envyAt(step).pairs().length);
    expect([4, 5].map((stage) => answerOf(only('algorithm', stage)))).toEqual(['EF1, but not EFL', '3']);
    expect(new Facts(only('algorithm', 5).doc).holds('efl')).toBe(true);
  });

  test('MMS is not enough: the last agent gets 2ε where GMMS gives everyone V', () => {
    expect(answerOf(only('mms-is-not-enough', 1))).toBe('Only MMS');
    for (const { n, big, epsilon, script } of scriptsOf('mms-is-not-enough', 4)) {
      const facts = new Facts(script.doc);
      const shares = indices(n).map((agent) => (agent < n - 1 ? `${big}` : `${2 * epsilon}`));
      expect(indices(n).map((agent) => facts.share('mms', agent))).toEqual(shares);
      expect(indices(n).map((agent) => facts.own(agent))).toEqual(shares);
      expect(facts.share('gmms', n - 1)).toBe(`${big + epsilon}`);
      expect(answerOf(script)).toBe('Nobody');
      const found = facts.solvedBy('gmms');
      expect(found.holds('gmms')).toBe(true);
      for (const fair of [found, ...(n <= 4 ? facts.allThatAre('gmms') : [])])
        expect(Math.min(...indices(n).map((agent) => Number(fair.own(agent))))).toBeGreaterThanOrEqual(big);
    }
    for (const { n, script } of scriptsOf('mms-is-not-enough', 3))
      expect(answerOf(script)).toBe(`Agent ${n - 2}`);
  });

  test('small groups: only the first agent complains, and only in a group of k', () => {
    for (const { k, script } of scriptsOf('small-groups', 3)) {
      const facts = new Facts(script.doc);
      expect(answerOf(script)).toBe(`Only ${k}`);
      expect([facts.holds('pmms'), facts.holds('mms')]).toEqual([true, true]);
      expect(facts.ratio).toBe(`${3 * k - 7}/${3 * k - 6}`);
      expect(facts.verdict('gmms').shares.filter(({ low }, agent) => low > facts.units(agent))).toHaveLength(
        1,
      );
    }
    for (const { k, script } of scriptsOf('small-groups', 1)) expect(answerOf(script)).toBe(`${3 * k - 7}`);
  });

  test('scale: no allocation breaks an arrow, and brute force confirms a counterexample to each missing one', () => {
    expect([1, 2].map((stage) => answerOf(only('scale', stage)))).toEqual(['With nobody', 'Mug']);
    scriptsOf('scale', 3).forEach(({ script }, index) => {
      const [from, to] = IMPLICATIONS[index];
      // `allThatAre` takes the arrows from GMMS on trust, so the definitions judge here.
      const facts = new Facts(script.doc);
      const met = [...allAllocations(facts.valuations)].filter((allocation) =>
        bruteHolds(from, facts.valuations, allocation),
      );
      expect(met.length).toBeGreaterThan(0);
      expect(facts.allThatAre(from)).toHaveLength(met.length);
      expect(met.filter((allocation) => !bruteHolds(to, facts.valuations, allocation))).toEqual([]);
    });
    const pairs = scriptsOf('scale', 4);
    expect(pairs).toHaveLength(NOTION_KEYS.length ** 2);
    for (const { from, to, script } of pairs) {
      const { valuations, allocation, complete } = new Facts(script.doc);
      const implied = wayBetween(from, to) !== null;
      expect(complete).toBe(true);
      const holds = (key: string) =>
        key === 'po'
          ? countParetoOptimal(valuations, [allocation]) === 1
          : bruteHolds(key, valuations, allocation);
      expect([from, to].map(holds)).toEqual([true, implied]);
      expect(script.text[0]).toMatch(implied ? /^\*Yes/ : /^\*No/);
    }
  });

  test('scale: a notion that no lesson has taught is defined, and an example’s line fits its pair', () => {
    for (const { arrow, script } of scriptsOf('scale', 3))
      for (const key of ['prop', 'efx0'] as const)
        expect(script.text.join().includes(NOTIONS[key].definition)).toBe(arrow.split('-').includes(key));
    for (const { from, to, script } of scriptsOf('scale', 4)) {
      const text = script.text.join();
      expect(text.includes(NOTIONS.po.definition)).toBe([from, to].includes('po'));
      expect(text.includes(ENVY_EXAMPLES.efx.shows)).toBe(from === 'efx' && to === 'ef');
    }
  });

  test('one half: each of the others envies the first agent until she holds three goods', () => {
    for (const { n, script } of scriptsOf('one-half', 3)) {
      const facts = new Facts(script.doc);
      const { events } = facts.run;
      for (const step of indices(events.length + 1).slice(2)) {
        const { allocation } = frameAt(events, n, step);
        for (const other of indices(n).slice(1))
          expect(facts.envyAt(step).envies(other, 0)).toBe(allocation[other].length < 3);
      }
      const asPrinted = new Facts(tightFamily(n, 'printed')).with(facts.allocation);
      expect([asPrinted.holds('efl'), asPrinted.ratio]).toEqual([true, facts.ratio]);
    }
  });

  test('one half: the printed run waits at its cycle, as the graph may be out of sight', () => {
    for (const { script } of scriptsOf('one-half', 5).filter(({ numbers }) => numbers === 'printed'))
      expect(script.view).toEqual({ step: new Facts(script.doc).firstCycle?.step });
  });

  test('one half: the corrected values end at n/(2n − 1), and the printed ones swap and end at 1', () => {
    expect([1, 2].map((stage) => answerOf(only('one-half', stage)))).toEqual(['12', '8']);
    for (const { n, script } of scriptsOf('one-half', 3)) expect(answerOf(script)).toBe(`${2 * n - 1}/${n}`);
    expect(answerOf(only('one-half', 4))).toBe('It falls, but stays above 1/2');
    for (const { n, numbers, script } of scriptsOf('one-half', 5)) {
      const facts = new Facts(script.doc);
      expect(facts.holds('efl')).toBe(true);
      expect(facts.firstCycle?.cycle).toEqual(numbers === 'printed' ? [0, 1] : undefined);
      expect(facts.ratio).toBe(numbers === 'printed' ? '1' : `${n}/${2 * n - 1}`);
      if (numbers === 'corrected')
        expect([facts.allocation[0], facts.own(1)]).toEqual([[0], facts.worth(1, [0])]);
    }
  });

  test('always exists: binary EF1 and identical leximin allocations are GMMS', () => {
    for (const { script } of scriptsOf('always-exists', 2)) expect(answerOf(script)).toBe('0');
    const levelled = new Facts(only('always-exists', 3).doc).allThatAre('gmms');
    expect(new Set(levelled.flatMap((facts) => indices(3).map((agent) => facts.own(agent))))).toEqual(
      new Set(['7']),
    );
    for (const { script } of scriptsOf('always-exists', 4)) {
      const { valuations, allocation } = new Facts(script.doc).solvedBy('leximin');
      expect(bruteHolds('gmms', valuations, allocation)).toBe(true);
    }
  });

  test('may not exist: the answers are those of exhaustive search', () => {
    expect([1, 2, 3].map((stage) => answerOf(only('may-not-exist', stage)))).toEqual(['39/40', '0', '0']);
    const fair = new Facts(only('may-not-exist', 2).doc).allThatAre('mms');
    expect(fair.filter((facts) => facts.holds('pmms'))).toEqual([]);
  });
});

describe('a lesson link', () => {
  test('opens the list, or a stage with its parameters', () => {
    expect(readPlace({})).toBeNull();
    expect(readPlace({ lesson: 'envy' })?.stage).toBe(0);
    expect(readPlace({ lesson: 'one-half', stage: '4', n: '7' })).toMatchObject({
      stage: 3,
      settings: { n: 7 },
    });
  });

  test.each([
    [{ lesson: 'constructor' }, '“constructor” is not one of envy, maximin-share'],
    [{ stage: '2' }, 'no “lesson”'],
    [{ lesson: 'envy', stage: '6' }, 'in “stage”: “6” is not a whole number from 1 to 5'],
    [{ lesson: 'envy', stage: '' }, 'in “stage”'],
    [{ lesson: 'envy', k: '4' }, '“k” is not a parameter of the lesson “envy”'],
    [{ lesson: 'small-groups', k: '4.5' }, 'in “k”: “4.5” is not a whole number from 4 to 7'],
    [{ lesson: 'one-half', numbers: 'both' }, 'not one of corrected or printed'],
  ])('%j is refused', (params, problem) => {
    expect(() => readPlace(params)).toThrow(problem);
  });
});
