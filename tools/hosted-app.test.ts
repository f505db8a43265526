import { expect, test } from 'vitest';
import { previewPicture } from './hosted-app.ts';

const pictureAt = (site) =>
  previewPicture(site)
    .transformIndexHtml()
    .find(({ attrs }) => attrs.property === 'og:image').attrs.content;

test('the preview’s picture has a whole address where the site is known', () => {
  expect(pictureAt(undefined)).toBe('preview.jpg');
  expect(pictureAt('https://example.edu/lab')).toBe('https://example.edu/lab/preview.jpg');
  expect(pictureAt('https://example.edu/')).toBe('https://example.edu/preview.jpg');
  expect(() => pictureAt('example.edu/lab')).toThrow(/MAXIMIN_SITE.*"example.edu\/lab"/);
});
