// Which answers are fit to store and to serve. A host in the middle of an update may send an older page, half a script,
// or its front page in place of a missing file, all with status 200.

export interface BuildFile {
  readonly url: string;
  /** Null for the files that have a hash in their name. */
  readonly revision: string | null;
  /** The SHA-256 of a script, style or font. The others have none, since hosts rewrite pages and pictures. */
  readonly integrity?: string;
}

export const PAGE = 'index.html';

/** Whether `response` is this build's `url`. Of a file from another build, only that it is not a page can be told. */
export async function isGenuine(
  files: readonly BuildFile[],
  url: string,
  response: Response,
): Promise<boolean> {
  if (!response.ok) return false;
  if (url === PAGE) {
    const parts = await partsOf(response);
    return parts.length > 0 && parts.every((part) => files.some((file) => file.url === part));
  }
  const integrity = files.find((file) => file.url === url)?.integrity;
  if (response.headers.get('Content-Type')?.startsWith('text/html')) return false;
  if (!integrity) return true;
  const digest = await crypto.subtle.digest('SHA-256', await response.clone().arrayBuffer());
  return integrity === `sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}`;
}

/** The scripts and styles without which a page stays blank. */
export async function partsOf(page: Response): Promise<string[]> {
  const html = await page.clone().text();
  return [...html.matchAll(/=["']?\.\/(assets\/[^"'\s>]+)/g)].map(([, part]) => part);
}
