// Runs inside the built page, since it is for the times when no other file can be found.
{
  const RETRY_MS = 15_000;

  // The service worker's mark on a blank tab that it has reloaded.
  const address = new URL(location.href);
  if (address.searchParams.has('repaired')) {
    address.searchParams.delete('repaired');
    history.replaceState(history.state, '', address);
  }

  // A host that serves /lab for /lab/ makes the browser look in the folder above. A redirect would loop on the hosts
  // that take the slash off again, so the address is corrected in place.
  const loadFromFolder = (/** @type {string} */ source) => {
    history.replaceState(history.state, '', `${location.pathname}/${location.search}${location.hash}`);
    for (const link of document.querySelectorAll('link')) link.replaceWith(link.cloneNode());
    const script = Object.assign(document.createElement('script'), { type: 'module', src: source });
    for (const end of ['load', 'error'])
      document
        .querySelector('link[rel=stylesheet]')
        ?.addEventListener(end, () => document.head.append(script));
  };

  addEventListener(
    'error',
    ({ target }) => {
      const source = target instanceof HTMLScriptElement && target.getAttribute('src');
      if (!source || !source.startsWith('./assets/')) return;
      if (!/(\/|\.html?)$/.test(location.pathname)) return loadFromFolder(source);
      // The network is down, or the host is between two versions.
      document.getElementById('root')?.append('Maximin Lab could not be loaded. It will try again shortly.');
      setTimeout(() => location.reload(), RETRY_MS);
    },
    true,
  );
}
