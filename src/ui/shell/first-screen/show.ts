// Runs inline in the built page's head. It shows the first screen until the app has something to put in its place.
import { isNewBrowser } from '../../../state/database';
import { applyTheme } from '../theme';

/** Anyone else may be about to see another page or instance. */
async function isNewcomer(): Promise<boolean> {
  return location.hash === '' && (await isNewBrowser());
}

async function show(): Promise<void> {
  const templates = [...document.querySelectorAll<HTMLTemplateElement>('template[data-media]')];
  const screen = templates.find(({ dataset }) => matchMedia(dataset.media ?? '').matches)?.content
    .firstElementChild;
  for (const template of templates) template.remove();
  // An embedded view and a presentation have no header.
  if (!screen || /[#&]layout=/.test(location.hash)) return;
  if (!(await isNewcomer()))
    for (const part of screen.querySelectorAll('main, header > :not(h1)')) part.remove();

  const root = document.getElementById('root');
  if (!root || root.hasChildNodes()) return;
  root.after(screen);
  for (const element of document.querySelectorAll<HTMLElement>('[data-style]'))
    element.style.cssText = element.dataset.style ?? '';
  new MutationObserver((_, observer) => {
    screen.remove();
    observer.disconnect();
  }).observe(root, { childList: true });
}

applyTheme();
// This comes once the page is parsed. DOMContentLoaded would wait for the app's code.
document.addEventListener('readystatechange', () => void show(), { once: true });
