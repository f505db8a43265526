// Runs in Node, when the app is built.
import { renderToStaticMarkup } from 'react-dom/server';
import { AssumedMedia, WIDE } from '../../kit/measure';
import { App } from '../App';

/** The app as a newcomer has it before the worker answers, for a wide screen and then for any other. */
export function renderTemplates(): string {
  return [WIDE, 'all'].map((media) => `<template data-media="${media}">${render(media)}</template>`).join('');
}

/**
 * No control works yet, so all are disabled. It stays hidden if the style sheet fails to load, and does not ask for
 * the app's font, which would take bandwidth from the code.
 */
function render(media: string): string {
  const markup = renderToStaticMarkup(
    <AssumedMedia value={[media]}>
      <fieldset disabled style={{ display: 'none' }} className="contents! font-[system-ui,sans-serif]">
        <App />
        <p className="fixed inset-x-0 top-1/2 text-center text-muted transition-opacity delay-300 starting:opacity-0">
          Loading…
        </p>
      </fieldset>
    </AssumedMedia>,
  );
  // The content security policy refuses a style attribute, but lets a script set it.
  return markup.replaceAll(' style="', ' data-style="');
}
