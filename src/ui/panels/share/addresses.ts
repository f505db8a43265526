/** Why an address on this computer is of no use to anyone else; null if it may be. */
export function reachWarning(address: string): string | null {
  const { protocol, hostname } = new URL(address.split('#')[0]);
  const advice = 'so it will not open for others. Share from a hosted copy of the app.';
  if (protocol === 'file:') return `This link points to a file on this computer, ${advice}`;
  const loopback = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
  return loopback ? `This link points to this computer (${hostname}), ${advice}` : null;
}

export function iframeSnippet(address: string, height: number): string {
  const source = address.replaceAll('&', '&amp;').replace(/["'<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<iframe src="${source}" title="Maximin Lab" width="100%" height="${height}" style="border: 0" loading="lazy"></iframe>`;
}
