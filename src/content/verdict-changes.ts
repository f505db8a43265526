import { listOf } from '../explain/words';
import { NOTIONS, type Checks, type NotionKey } from '../notions';
import { ratioText } from './verdicts';

const VERBS = [
  [true, 'now holds', 'now hold'],
  [false, 'now fails', 'now fail'],
  [null, 'is undecided', 'are undecided'],
] as const;

/** A longer fraction is said as a decimal. */
const MAX_SPOKEN_LENGTH = 7;

function gmmsRatio({ gmms }: Checks): string {
  const { fraction, decimal } = ratioText(gmms?.ratio ?? null);
  return fraction && fraction.length <= MAX_SPOKEN_LENGTH ? fraction : decimal;
}

/** "EF and GMMS now hold. GMMS ratio 1.", of the notions in `keys` only; empty if none of them changed. */
export function verdictChanges(before: Checks, after: Checks, keys: readonly NotionKey[]): string {
  const sentences = VERBS.flatMap(([holds, one, many]) => {
    const names = keys
      .filter((key) => after[key]?.holds === holds && before[key]?.holds !== holds)
      .map((key) => NOTIONS[key].name);
    return names.length > 0 ? `${listOf(names, 'and', Infinity)} ${names.length > 1 ? many : one}.` : [];
  });
  const ratio = gmmsRatio(after);
  if (keys.includes('gmms') && ratio !== gmmsRatio(before)) sentences.push(`GMMS ratio ${ratio}.`);
  return sentences.join(' ');
}
