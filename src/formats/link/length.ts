/** Firefox refuses an address past 1 MiB, and Chromium drops one past 2 MB in silence. The rest is left for the host. */
export const MAX_LINK_LENGTH = 1_000_000;

export function fitsAddress(hash: string): boolean {
  return hash.length <= MAX_LINK_LENGTH;
}
