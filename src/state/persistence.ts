import { createStore } from 'zustand/vanilla';

/** Whether the browser has agreed not to clear this site's storage of its own accord. */
export const persistent = createStore<boolean>(() => false);

let asked = false;

export function checkPersistence(): Promise<void> {
  return learn(() => navigator.storage.persisted());
}

/** Firefox asks the user, so call this only once she has shown that she relies on storage. It asks once a visit. */
export function askForPersistence(): void {
  if (!asked) void learn(() => navigator.storage.persist());
  asked = true;
}

async function learn(answer: () => Promise<boolean>): Promise<void> {
  try {
    persistent.setState(await answer(), true);
  } catch {
    // Plain http has no such promise to give.
  }
}
