import { createStore } from 'zustand/vanilla';

/** Whether the browser has agreed not to clear this site's storage of its own accord. */
export const persistent = createStore<boolean>(() => false);

let asked = false;

export function checkPersistence(): Promise<void> {
  return updateFrom(() => navigator.storage.persisted());
}

/** Firefox asks the user, so call this only once she has shown that she relies on storage. It asks once a visit. */
export function askForPersistence(): void {
  if (!asked) void updateFrom(() => navigator.storage.persist());
  asked = true;
}

async function updateFrom(answer: () => Promise<boolean>): Promise<void> {
  try {
    persistent.setState(await answer(), true);
  } catch {
    // `navigator.storage` is missing over plain http.
  }
}
