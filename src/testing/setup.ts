import fc from 'fast-check';
import { afterAll, vi } from 'vitest';

// A fixed seed makes every failure repeatable; FUZZ_SEED explores further.
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 2018), numRuns: 200 });

// Test files share a process, so each starts with fresh modules and leaves the real globals behind.
vi.resetModules();
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});
