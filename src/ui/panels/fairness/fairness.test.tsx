import { expect, test } from 'vitest';
import { button, evidence, get, keys, open, press, ratio, sentence, type } from '../../../testing/app';

test('a screen reader hears which verdicts changed, and no sentence twice', async () => {
  await open();
  const words = sentence().firstChild;
  await type(2, 0, '13');
  expect(get('log')).toHaveTextContent(/^GMMS now holds\..* GMMS ratio 1\.$/);
  expect(words.isConnected).toBe(true);
});

test('every other notion has its evidence', async () => {
  await open();
  const findings = {
    'EF fails': 'Chen holds 12, and values Ada’s bundle at 16: envy, by 4.',
    'PROP holds': 'Chen values all the goods at 46, and 1/4 of that is 11.5.',
    'EF1 holds': 'so the envy ends',
    'EFX holds': 'its least good above 0, Mug (4), it is worth 12',
    'EFL holds': 'neither that rest nor the good beats',
    'MMS holds': 'could split all the goods into 4 piles',
    'PMMS holds': 'no pair',
    'PO fails': 'more, and nobody less',
  };
  for (const [name, finding] of Object.entries(findings)) {
    await press(name);
    expect(evidence()).toHaveTextContent(finding);
    expect(evidence().querySelector('figure svg[role=img]')).toBeVisible();
  }
});

test('the search finds a GMMS allocation, and says what moved', async () => {
  await open();
  await keys('{Enter}', button('Find a GMMS allocation'));
  expect(get('region', 'Fairness').querySelector(':focus')).toHaveTextContent('Found');
  expect(sentence()).toHaveTextContent(
    /Found a GMMS allocation. From Algorithm 1’s result it moves \d goods?: /,
  );
  expect(button('GMMS holds')).toBeVisible();
});

test('the search proves that there is none, with the best ratio', async () => {
  await open('#values=1,16,23,26,4,10,12,19,9;1,16,22,26,4,9,13,20,9;1,15,23,25,4,10,13,20,9&algorithm=gmms');
  expect(get('status', 'Search')).toHaveTextContent('no GMMS allocation exists');
  expect(ratio()).toHaveTextContent('39/40');
});

test('an arrow of the scale shows the step at which its premise fails', async () => {
  await open();
  await keys('{Enter}', button('Why does EF imply GMMS?'));
  expect(sentence()).toHaveTextContent(/The premise fails.*Chen.*Ada’s bundle/);
  await keys('{Escape}');
  expect(button('Why does EF imply GMMS?')).toHaveFocus();
  await keys('{Enter}');
  await press('See it where it holds');
  expect(sentence()).toHaveTextContent('envies nobody here');
});

test('an unfinished allocation is marked wherever it is judged', async () => {
  await open('#values=1,1,9;1,1,9&owners=1,2,0&evidence=gmms');
  for (const part of ['Evidence', 'Fairness']) expect(get('region', part)).toHaveTextContent('Unfinished');
  await press('Compare');
  expect(button('Yours: GMMS holds so far')).toBeVisible();
  expect(get('rowheader', /Yours/)).toHaveTextContent('unfinished');
});
