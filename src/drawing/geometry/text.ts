import { memoize } from '../../document/memoize';
import { shortNames } from '../../explain/short-names';

const NARROW = /[iljtfrI.,:;'’|!()/ ]/;
const WIDE = /[mwMW…@%]/;

function characterWidth(character: string): number {
  if (NARROW.test(character)) return 0.34;
  if (/\d/.test(character)) return 0.66;
  if (WIDE.test(character)) return 0.92;
  if (character === '≈') return 0.66;
  if (character >= '\u2e80') return 1.05;
  // Scripts such as Arabic come from other fonts, with wider letters.
  if (character >= '\u0590') return 0.8;
  return character === character.toLowerCase() ? 0.61 : 0.7;
}

/** An estimate that needs no browser, so that figures lay out alike on screen, in tests and in exports. */
export function textWidth(text: string, fontSize: number): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width * fontSize;
}

/** The text, cut with an ellipsis to fit the width. For names, which must stay distinct, there is `fitNames`. */
export function fitText(text: string, width: number, fontSize: number): string {
  if (textWidth(text, fontSize) <= width) return text;
  let start = '';
  for (const character of text) {
    if (textWidth(`${start}${character}…`, fontSize) > width) break;
    start += character;
  }
  return start && `${start.trimEnd()}…`;
}

const fitted = new WeakMap<readonly string[], Map<number, readonly string[]>>();

/** All the agents' or all the goods' names, cut to fit the width and still distinct. A repeated call is free. */
export function fitNames(names: readonly string[], width: number, fontSize: number): readonly string[] {
  const known = fitted.get(names) ?? new Map<number, readonly string[]>();
  const ems = Math.floor(width) / fontSize;
  const labels = known.get(ems) ?? shortNames(names, (label) => textWidth(label, 1) <= ems);
  fitted.set(names, known.set(ems, labels));
  return labels;
}

/** A short mark for each agent, so that colour never stands alone: initials if they differ, else numbers. */
export const agentMarks = memoize((names: readonly string[]): readonly string[] => {
  const initials = names.map((name) => Array.from(name)[0].toUpperCase());
  const differ = new Set(initials).size === names.length && !/\d$/.test(names[0]);
  return differ ? initials : names.map((_, agent) => `${agent + 1}`);
});

/** An amount too long for the width is rounded and marked so, since cutting its tail would hide its size. */
export function fitAmount(amount: string, width: number, fontSize: number): string {
  if (textWidth(amount, fontSize) <= width) return amount;
  const [top, bottom = 1] = amount.split('/').map(Number);
  const rounded = [4, 3, 2].map((digits) => `≈${(top / bottom).toPrecision(digits).replace('e+', 'e')}`);
  return (Number.isFinite(top / bottom) && rounded.find((text) => textWidth(text, fontSize) <= width)) || '…';
}
