import { expect, test } from 'vitest';
import { alerts, button, field, fill, open } from '../../../testing/app';

test('bad settings say what is wrong, in the link and in the form', async () => {
  await open('#v=1&view=experiment&agents=3-99');
  expect(alerts()).toContain('“99” is not a whole number from 2 to 10');
  await open('#v=1&view=experiment');
  await fill(field('Most goods'), '2');
  expect(alerts()).toContain('the goods run from 3 down to 2');
  expect(button('Run')).toBeDisabled();
});
