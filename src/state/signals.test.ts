import { expect, test } from 'vitest';
import { runStoppable } from './signals';

test('work that stops itself has not failed, but an outer abort or an error just before or after still counts', async () => {
  const attempt = (act) => {
    const outer = new AbortController();
    return runStoppable(outer.signal, async (signal, stop) => {
      act(stop, () => outer.abort('outer'));
      signal.throwIfAborted();
    });
  };
  expect(await attempt(() => {})).toBe(true);
  expect(await attempt((stop) => stop())).toBe(false);
  await expect(attempt((stop, abort) => [abort(), stop()])).rejects.toBe('outer');
  await expect(attempt((stop) => [stop(), JSON.parse('')])).rejects.toThrow(SyntaxError);
});
