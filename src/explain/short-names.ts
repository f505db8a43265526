/** What is kept of a name. An ellipsis stands between each two pieces, so an empty piece is an end that was cut. */
type Pieces = readonly string[];
type Fits = (label: string) => boolean;

/**
 * The names, each cut until it fits, so that no label could stand for another name of the list. A label keeps the
 * start of its name if that is enough, else the part that differs: "…writing desk" and "…clock". Failing that it
 * leads with the name's place in the list, as in "#3 Gra…", and it is empty if even the number does not fit.
 */
export function shortNames(names: readonly string[], fits: Fits): string[] {
  const taken = new Set(names.filter(fits));
  const sorted = [...new Set(names)].sort();
  const places = new Map(sorted.map((name, place) => [name, place]));
  const shorten = (name: string, index: number): string => {
    // In sorted order, the names that start most like this one are next to it.
    const place = places.get(name) ?? 0;
    const neighbours = sorted.slice(Math.max(place - 1, 0), place + 2).filter((other) => other !== name);
    for (const pieces of cuts(name, neighbours, fits)) {
      if (!pieces || taken.has(labelOf(pieces))) continue;
      const matches = matcher(pieces);
      if (!neighbours.some(matches) && !sorted.some((other) => matches(other) && other !== name))
        return labelOf(pieces);
    }
    for (let number = `#${index + 1}`; fits(number); number = `#${number}`) {
      const label = labelOf(
        longest(lettersOf(name), (kept) => [`${number} ${kept.join('')}`, ''], fits) ?? [number],
      );
      if (!taken.has(label)) return label;
    }
    return '';
  };
  return names.map((name, index) => {
    const label = fits(name) ? name : shorten(name, index);
    taken.add(label);
    return label;
  });
}

/** The ways to cut a name, the most readable first. */
function* cuts(name: string, neighbours: readonly string[], fits: Fits): Generator<Pieces | undefined> {
  const letters = lettersOf(name);
  yield longest(letters, (kept) => [kept.join(''), ''], fits);

  const from = (start: number): Pieces | undefined => {
    const rest = letters.slice(start);
    if (start <= 0) return undefined;
    return longest(rest, (kept) => ['', kept.join(''), ...(kept.length < rest.length ? [''] : [])], fits);
  };
  const shared = Math.max(0, ...neighbours.map((other) => sharedLetters(letters, other)));
  const differing = Math.min(shared, letters.length - 1);
  const [word, lastWord] = [letters.lastIndexOf(' ', differing), letters.lastIndexOf(' ')];
  // Whole words read better than the middle of one.
  yield* [from(word), from(lastWord)].filter((pieces) => pieces?.length === 2);
  yield from(word);
  if (lastWord > 0)
    yield longest(
      letters.slice(0, lastWord - 1),
      (kept) => [kept.join(''), letters.slice(lastWord).join('')],
      fits,
    );
  yield longest(letters.toReversed(), (kept) => ['', kept.toReversed().join('')], fits);
  yield from(differing);
}

/** The cut that keeps as many of the first letters as fit, and at least one. */
function longest(letters: Pieces, cut: (kept: Pieces) => Pieces, fits: Fits): Pieces | undefined {
  let best: Pieces | undefined;
  for (let count = 1; count <= letters.length; count++) {
    const pieces = cut(letters.slice(0, count));
    if (fits(labelOf(pieces))) best = pieces;
    // The last letter may fit where the one before did not, since it needs no ellipsis after it.
    else if (count < letters.length - 1) break;
  }
  return best && /[^…]/.test(labelOf(best)) ? best : undefined;
}

function labelOf(pieces: Pieces): string {
  return pieces.map((piece) => piece.trim()).join('…');
}

/** Whether a reader could take the pieces for a cut of a name. */
function matcher(pieces: Pieces): (name: string) => boolean {
  if (pieces.length === 3) {
    const middle = pieces[1].trimEnd();
    return (name) => name.includes(middle) && name.slice(1, -1).includes(middle);
  }
  const [head, tail] = [pieces[0].trimEnd(), pieces[1]];
  return (name) => name.length > head.length + tail.length && name.startsWith(head) && name.endsWith(tail);
}

/** An accent stays with its letter. */
function lettersOf(name: string): string[] {
  return name.match(/.\p{M}*/gsu) ?? [];
}

function sharedLetters(letters: Pieces, other: string): number {
  let [count, place] = [0, 0];
  while (count < letters.length && other.startsWith(letters[count], place)) place += letters[count++].length;
  return count;
}
