import { afterEach, expect, test, vi } from 'vitest';
import { pack, unpack } from './compression';

afterEach(() => vi.useRealTimers());

test('packing waits for no timer, since a hidden tab holds them back', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const text = '1234567,'.repeat(50_000);
  expect(await unpack(await pack(text))).toBe(text);
}, 5000);
