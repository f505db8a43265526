import { describe, expect, test } from 'vitest';
import { userRun } from '../../../document/scene';
import { compare, frameAt, indices, parseValue, valueProblem } from '../../../engine';
import { sceneAt } from '../../../explain/scene';
import { readLessonSettings, readPlace } from '../../../formats/link/lesson';
import { NOTIONS } from '../../../notions';
import { notionText } from '../../../notions/explanations';
import { allAllocations, bruteHolds, bruteMaximin } from '../../../testing/brute-force';
import { Facts } from '../../examples/facts';
import { tightFamily } from '../../examples/families';
import { CORE_NOTIONS, IMPLICATIONS, wayBetween } from '../arrows';
import type { Screen, Script } from '../lesson';
import { readMarkup } from '../markup';
import { PARAMETERS, type Parameter, type ParameterKey } from '../parameters';
import { LESSONS } from '.';

/** Every value; but for the large good its ends, its default value and an odd one, and of the rounds the first few. */
function valuesOf(key: ParameterKey): string[] {
  const parameter: Parameter = PARAMETERS[key];
  if ('options' in parameter) return parameter.options.map(({ value }) => value);
  const { min, defaultValue } = parameter;
  const max = key === 'round' ? 20 : parameter.max;
  return (
    key === 'big' ? [min, min + 1, defaultValue, max] : indices(max - min + 1).map((step) => min + step)
  ).map(String);
}

const written = new Map();

function scriptsOf(lesson: string, stage: number) {
  const { parameters = [], write } = LESSONS[lesson].stages[stage - 1];
  const all =
    written.get(write) ??
    parameters
      .reduce(
        (list, key) => list.flatMap((params) => valuesOf(key).map((value) => ({ ...params, [key]: value }))),
        [{}],
      )
      .map((params) => readLessonSettings(params))
      .map((settings) => ({ ...settings, script: write(settings) }));
  written.set(write, all);
  return all;
}

const taskOf = ({ screens }: Script) => screens.find(({ task }) => task)?.task;
const answerOf = (script: Script) => taskOf(script).options.find(({ right }) => right).label;
const only = (lesson: string, stage: number) => scriptsOf(lesson, stage)[0].script;
const textOf = ({ screens }: Script) =>
  screens.flatMap(({ text, task }) => [text, task?.explanation]).join(' ');

/** All that a screen can say, without its marks. */
function wordsOf({ text, task }: Screen): string {
  const options =
    task?.options?.flatMap(({ label, objection, right }) => [label, right ? '' : objection]) ?? [];
  return [text, task?.prompt ?? '', ...options, task?.explanation ?? '']
    .map((words) =>
      readMarkup(words)
        .map((span) => span.text)
        .join(''),
    )
    .join(' ');
}

/** The course as a reader meets it. */
const COURSE = Object.entries(LESSONS).flatMap(([key, { stages }]) =>
  stages.flatMap(({ write }, stage) =>
    write(readLessonSettings({})).screens.map((screen) => ({ at: `${key} ${stage + 1}`, screen })),
  ),
);

describe.each(Object.keys(LESSONS))('every stage of %s', (lesson) => {
  test.each(indices(LESSONS[lesson].stages.length))(
    '%i is well formed, and its tasks can be done',
    (index) => {
      const { parameters = [] } = LESSONS[lesson].stages[index];
      for (const screen of scriptsOf(lesson, index + 1).flatMap(({ script }) => script.screens)) {
        const { task, picture, table, adjustable = [] } = screen;
        expect(picture ?? table ?? task.judge).toBeDefined();
        expect(parameters).toEqual(expect.arrayContaining(adjustable));
        if (task?.kind === 'question') {
          const labels = task.options.map(({ label }) => label);
          expect(task.options.filter(({ right }) => right)).toHaveLength(1);
          expect(new Set(labels).size).toBe(labels.length);
          expect(labels.length).toBeGreaterThan(1);
          expect(task.options.filter(({ right, objection }) => !right && !objection)).toEqual([]);
        } else if (task?.kind === 'play') {
          const after = (choices) =>
            sceneAt({ doc: task.doc, run: userRun({ ...task.doc, choices }) }, Infinity);
          expect([[], task.solution].map((choices) => task.judge(after(choices)).met)).toEqual([false, true]);
        } else if (task) {
          expect([task.start, task.solution].map((arranged) => task.judge(arranged).met)).toEqual([
            false,
            true,
          ]);
          if (task.places[0].label === 'Pile 1' && task.goods.length <= 8) {
            const values = task.goods.map((good) => task.draw(task.start).view.worth([good]));
            expect(task.judge(task.solution).remark).toContain(
              `worth ${bruteMaximin(values, task.start.length)}.`,
            );
          }
        }
        expect(wordsOf(screen)).not.toMatch(/undefined|NaN|[*[\]|]|Agent \d|\b(she|her|hers)\b/i);
      }
    },
  );

  test('the last asks again, on numbers that change from round to round', () => {
    const rounds = scriptsOf(lesson, LESSONS[lesson].stages.length).map(({ script }) => script);
    expect(rounds.filter((script) => !taskOf(script))).toEqual([]);
    expect(new Set(rounds.map(({ doc }) => doc.instance.values.join())).size).toBeGreaterThan(17);
    if (taskOf(rounds[0]).kind === 'question') expect(new Set(rounds.map(answerOf)).size).toBeGreaterThan(1);
  });
});

describe('the course', () => {
  const questions = COURSE.flatMap(({ screen: { task } }) =>
    task?.kind === 'question' ? [task.options] : [],
  );

  test('cannot be passed by the place of an option, by its size, or by saying 0', () => {
    const byValue = (options) =>
      options.toSorted((a, b) => compare(parseValue(a.label), parseValue(b.label)));
    const numeric = (options) => options.every(({ label }) => !valueProblem(label));
    const rules = [
      ...[0, 1, 2, -1].map((place) => (options) => options.at(place)),
      ...[0, -1].map((place) => (options) => numeric(options) && byValue(options).at(place)),
      (options) => options.toSorted((a, b) => b.label.length - a.label.length)[0],
    ];
    for (const rule of rules)
      expect(questions.filter((options) => rule(options)?.right).length / questions.length).toBeLessThan(
        0.45,
      );
    expect(questions.flat().filter(({ right, label }) => right && label === '0')).toEqual([]);
  });

  test.each(CORE_NOTIONS)('says what %s stands for where it first appears', (key) => {
    const [{ name }, { title }] = [NOTIONS[key], notionText(key)];
    const shows = ({ screen }) =>
      new RegExp(`\\b${name}\\b`).test(wordsOf(screen)) || screen.picture?.notions?.includes(key);
    expect(wordsOf(COURSE.find(shows).screen).toLowerCase()).toContain(title.toLowerCase());
  });

  test('offers a slider or a list only where the text speaks of it', () => {
    const offers = COURSE.filter(({ screen }) => screen.adjustable);
    expect(offers.length).toBeGreaterThan(8);
    expect(
      offers.filter(({ screen }) => !/slide|choose|switch/i.test(screen.text)).map(({ at }) => at),
    ).toEqual([]);
  });
});

describe('what the lessons claim', () => {
  test('envy: EF can be impossible, and no EFX allocation of the fifth stage is EF', () => {
    expect([2, 3, 4].map((stage) => answerOf(only('envy', stage)))).toEqual(['5', 'Piano', 'No']);
    expect(new Facts(only('envy', 1).doc).allThatAre('ef').map(({ allocation }) => allocation)).toEqual([
      [[1, 2], [0]],
    ]);
    for (const stage of [2, 5]) expect(new Facts(only('envy', stage).doc).allThatAre('ef')).toEqual([]);
    for (const { script } of scriptsOf('envy', 6)) {
      const { valuations, allocation } = new Facts(script.doc);
      const strictest = ['ef', 'efx', 'efl', 'ef1'].find((key) => bruteHolds(key, valuations, allocation));
      expect(answerOf(script)).toBe(strictest?.toUpperCase() ?? 'None');
    }
  });

  test('a goal says what is still wrong', () => {
    const task = taskOf(only('envy', 5));
    expect(task.judge(task.start).remark).toContain('Ada envies Ben even without Mug: 12 against 10');
  });

  test('maximin share: whole goods keep it below the average, and a group can beat it', () => {
    expect(textOf(only('maximin-share', 2))).toContain('is 13, just short of a third, 40/3');
    expect(answerOf(only('maximin-share', 3))).toBe('6');
    expect(new Facts(only('maximin-share', 3).doc).holds('mms')).toBe(true);
    const flatmates = new Facts(only('maximin-share', 4).doc);
    expect(['mms', 'pmms', 'gmms'].map((key) => flatmates.holds(key))).toEqual([true, true, false]);
    expect(textOf(only('maximin-share', 4))).toContain('The lowest that anyone gets, here 12/13, is');
  });

  test('algorithm: everyone is envied before the swap, swaps remove arrows, and favourites give EFL', () => {
    const { doc, screens } = only('algorithm', 2);
    const facts = new Facts(doc);
    expect(screens[0].picture.scene.envy.unenvied()).toEqual([]);
    const swaps = facts.run.events.flatMap(({ type }, step) => (type === 'swap' ? [step] : []));
    expect(swaps).toHaveLength(2);
    for (const step of swaps)
      expect(facts.envyAt(step + 1).pairs().length).toBeLessThan(facts.envyAt(step).pairs().length);
    expect([4, 5].map((stage) => answerOf(only('algorithm', stage)))).toEqual(['Only EF1', '3']);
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
      expect(answerOf(script)).toBe(script.doc.instance.agents[n - 3]);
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
    expect([1, 2].map((stage) => answerOf(only('scale', stage)))).toEqual(['26/3', 'Mug']);
    scriptsOf('scale', 3).forEach(({ script }, index) => {
      const [from, to] = IMPLICATIONS[index];
      // `allThatAre` takes some arrows on trust, so the definitions judge here.
      const facts = new Facts(script.doc);
      const met = [...allAllocations(facts.valuations)].filter((allocation) =>
        bruteHolds(from, facts.valuations, allocation),
      );
      expect(script.screens.filter(({ breaks }) => breaks)).toEqual([]);
      expect(met.length).toBeGreaterThan(0);
      expect(facts.allThatAre(from)).toHaveLength(met.length);
      expect(met.filter((allocation) => !bruteHolds(to, facts.valuations, allocation))).toEqual([]);
    });
    const pairs = scriptsOf('scale', 4);
    expect(pairs).toHaveLength(CORE_NOTIONS.length ** 2);
    for (const { from, to, script } of pairs) {
      const { valuations, allocation, complete } = new Facts(script.doc);
      const implied = wayBetween(from, to) !== null;
      expect(complete).toBe(true);
      const holds = (key: string) =>
        key === 'po'
          ? new Facts(script.doc)
              .allThatAre('po')
              .some((each) => JSON.stringify(each.allocation) === JSON.stringify(allocation))
          : bruteHolds(key, valuations, allocation);
      expect([from, to].map(holds)).toEqual([true, implied]);
      expect(script.screens[0].text).toMatch(implied ? /\*Yes/ : /\*No/);
      expect(script.screens).toHaveLength(implied ? 1 : 2);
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

  test('one half: a run opens before the moment that matters', () => {
    for (const { script } of scriptsOf('one-half', 3))
      expect(script.screens[0].picture.pool).toEqual(new Facts(script.doc).goods);
    for (const { script } of scriptsOf('one-half', 5).filter(({ numbers }) => numbers === 'printed'))
      expect(
        [...script.screens.map(({ picture }) => picture), taskOf(script).reveal].map(
          ({ view }) => view.allocation[0].length,
        ),
      ).toEqual([1, 1, 3]);
  });

  test('one half: the corrected values end at n/(2n − 1), and the printed ones swap and end at 1', () => {
    expect([1, 2].map((stage) => answerOf(only('one-half', stage)))).toEqual(['12', '8']);
    for (const { script } of [1, 6].flatMap((stage) => scriptsOf('one-half', stage)))
      expect(new Facts(script.doc).holds('efl')).toBe(true);
    for (const { n, script } of scriptsOf('one-half', 3)) expect(answerOf(script)).toBe(`${2 * n - 1}/${n}`);
    expect(answerOf(only('one-half', 4))).toBe('Down to 1/2');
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
    for (const { script } of scriptsOf('always-exists', 2)) {
      expect(textOf(script)).toMatch(/ (\d+) are EF1, and \1 of those are GMMS/);
      expect(answerOf(script)).toBe(`${new Facts(script.doc).units(0) + 1n}`);
    }
    const levelled = new Facts(only('always-exists', 3).doc).allThatAre('gmms');
    expect(new Set(levelled.flatMap((facts) => indices(3).map((agent) => facts.own(agent))))).toEqual(
      new Set(['7']),
    );
    for (const { script } of scriptsOf('always-exists', 4)) {
      const { valuations, allocation } = new Facts(script.doc).solvedBy('leximin');
      expect(bruteHolds('gmms', valuations, allocation)).toBe(true);
    }
  });

  test('efficiency: round robin wastes value, the Nash optimum is EF1, and two optima tie', () => {
    expect([1, 2, 3, 4].map((stage) => answerOf(only('efficiency', stage)))).toEqual([
      'C: 12 and 9',
      '4',
      'B: 10 and 11',
      'Neither',
    ]);
    for (const { script } of [3, 4, 5].flatMap((stage) => scriptsOf('efficiency', stage))) {
      const facts = new Facts(script.doc);
      const product = (each) => each.units(0) * each.units(1);
      expect(product(facts)).toBe(product(facts.solvedBy('nash')));
      expect([facts.holds('ef1'), facts.holds('po')]).toEqual([true, true]);
    }
  });

  test('may not exist: the candidates dwindle to none', () => {
    const left = only('may-not-exist', 2)
      .screens.filter(({ picture }) => picture?.kind === 'plot')
      .map(({ picture }) =>
        picture.scatter.dots.reduce((sum, dot) => sum + (dot.matches ? dot.count : 0), 0),
      );
    expect([left[0], left.at(-1), new Set(left).size]).toEqual([19683, 0, 5]);
  });

  test('may not exist: the answers are those of exhaustive search', () => {
    expect(answerOf(only('may-not-exist', 1))).toBe('39/40');
    expect(textOf(only('may-not-exist', 2))).toContain('finds that 0 of the 108 are GMMS');
    expect(textOf(only('may-not-exist', 3))).toMatch(
      /finds that 0 of the \d+ GMMS allocations are Pareto optimal/,
    );
    expect(textOf(only('may-not-exist', 3))).toContain('gain gives');
    expect(new Facts(only('may-not-exist', 3).screens[1].table.doc).holds('gmms')).toBe(false);
    const fair = new Facts(only('may-not-exist', 2).doc).allThatAre('mms');
    expect(fair.filter((facts) => facts.holds('pmms'))).toEqual([]);
  });
});

/** What each stage of version 1 was about, in words from its title. */
const RELEASED_STAGES = {
  envy: ['Nobody wants to trade', 'One piano', 'EF1', 'EFL', 'EFX'],
  'maximin-share': ['Two piles', 'Three piles', 'share for everyone', 'share in every group'],
  algorithm: [
    'Three rules',
    'When everyone is envied',
    'Why swaps end',
    'Would any good do?',
    'Why the favourite matters',
  ],
  'mms-is-not-enough': [
    'Five equal goods',
    'A share of crumbs',
    'The right partner',
    'What GMMS gives instead',
  ],
  'small-groups': ['No pair can complain', 'But one group can', 'Share by group size'],
  scale: ['From envy to shares', 'From shares to envy', 'Every arrow has a reason', 'The missing arrows'],
  'one-half': ['How rich can a bundle be?', 'The lone good', 'A trap', 'Ever more', 'A slip in the paper'],
  'always-exists': ['Want it or not', 'Was that luck?', 'When all agree', 'leximin'],
  'may-not-exist': [
    'Not even MMS',
    'The open question',
    'Fair or efficient',
    'More from the literature',
    'The paper in four points',
  ],
};

describe('a lesson link', () => {
  test('opens the list, or a stage with its parameters', () => {
    expect(readPlace({})).toBeNull();
    expect(readPlace({ lesson: 'envy' })?.stage).toBe(0);
    expect(readPlace({ lesson: 'one-half', stage: '4', n: '7' })).toMatchObject({
      stage: 3,
      settings: { n: 7 },
    });
  });

  test('of version 1 opens the first screen of a stage that names the same idea', () => {
    for (const [lesson, ideas] of Object.entries(RELEASED_STAGES))
      for (const [index, idea] of ideas.entries()) {
        const place = readPlace({ lesson, stage: `${index + 1}` });
        const { title, write } = place.lesson.stages[place.stage];
        expect(place.screen).toBe(0);
        expect([title, ...write(place.settings).screens.map(wordsOf)].join(' ')).toContain(idea);
      }
  });

  test.each([
    [{ lesson: 'constructor' }, '“constructor” is not one of envy, round-robin'],
    [{ stage: '2' }, 'no “lesson”'],
    [{ lesson: 'envy', stage: '7' }, 'in “stage”: “7” is not a whole number from 1 to 6'],
    [{ lesson: 'envy', screen: '0' }, 'in “screen”'],
    [{ lesson: 'envy', stage: '' }, 'in “stage”'],
    [{ lesson: 'envy', k: '4' }, '“k” is not a parameter of the lesson “envy”'],
    [{ lesson: 'small-groups', k: '4.5' }, 'in “k”: “4.5” is not a whole number from 4 to 7'],
    [{ lesson: 'one-half', numbers: 'both' }, 'not one of corrected or printed'],
  ])('%j is refused', (params, problem) => {
    expect(() => readPlace(params)).toThrow(problem);
  });
});

test.each([
  ['chores', 2, 'Ada’s Bins'],
  ['chores', 3, 'Chen'],
  ['chores', 4, 'No, for Ben'],
  ['chores', 5, 'Ben → Chen → Ben'],
  ['entitlements', 1, 'Ada'],
  ['entitlements', 2, '13'],
  ['entitlements', 3, 'Ada'],
  ['combinations', 1, '1'],
  ['combinations', 2, 'No'],
  ['combinations', 3, 'It rises'],
])('the engine’s answer in %s, stage %i, is the one that the text explains', (lesson, stage, answer) => {
  expect(answerOf(only(lesson, stage))).toBe(answer);
});
