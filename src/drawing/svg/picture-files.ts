import fontAddress from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import type { Snapshot } from './snapshot';

/** Enough for a full-width slide or a printed page. */
const PNG_SCALE = 3;
/** The largest canvas that iPhones allow, in pixels. */
const MAX_PIXELS = 4096 * 4096;
/** Programs that ignore an embedded font fall back on faces no wider than it, so labels stay in their boxes. */
const FONTS = `'Inter Variable', Inter, Helvetica, Arial, sans-serif`;

export async function svgFile({ width, height, viewBox, markup }: Snapshot): Promise<Blob> {
  const response = await fetch(fontAddress);
  if (!response.ok) throw new Error('the font could not be loaded');
  const font = await dataAddress(new Blob([await response.blob()], { type: 'font/woff2' }));
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${viewBox}" font-family="${FONTS}">`,
    markup,
    `<style>@font-face{font-family:'Inter Variable';font-weight:100 900;src:url(${font})}</style>`,
    '</svg>\n',
  ];
  return new Blob([lines.join('\n')], { type: 'image/svg+xml' });
}

/** Drawn from the SVG file, so the two cannot differ. */
export async function pngFile(snapshot: Snapshot): Promise<Blob> {
  const image = new Image();
  image.src = await dataAddress(await svgFile(snapshot));
  await image.decode();
  const { width, height } = snapshot;
  const scale = Math.min(PNG_SCALE, Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [Math.floor(width * scale), Math.floor(height * scale)];
  const draw = (): void => canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  // Safari starts loading an image's font only when it is first drawn.
  draw();
  await new Promise((go) => setTimeout(go, 100));
  draw();
  const file = await new Promise<Blob | null>((done) => canvas.toBlob(done));
  if (!file) throw new Error('the browser could not make the picture');
  return file;
}

function dataAddress(content: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(content);
  });
}
