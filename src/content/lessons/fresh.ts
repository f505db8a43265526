/** Draws until `make` accepts what it drew. The same round always gives the same numbers. */
export function fresh<T>(round: number, make: (below: (bound: number) => number) => T | null | false): T {
  const random = seededRandom(round);
  const below = (bound: number): number => randomBelow(random, bound);
  for (;;) {
    const made = make(below);
    if (made) return made;
  }
}

/** Values from 1 to `top`, on which all agree, with each agent holding so many goods. */
export function agreedAtRandom(below: (bound: number) => number, sizes: readonly number[], top: number): Facts {
  const owners = sizes.flatMap((size, agent) => indices(size).map(() => agent));
  const drawn = owners.map((owner) => ({ owner, value: 1 + below(top) })).sort((a, b) => b.value - a.value);
  return new Facts(agreedDoc(drawn.map(({ value }) => value), fromOwners(drawn.map(({ owner }) => owner), sizes.length)));
}

/** The last stage of every lesson. */
export function again(write: (round: number) => Script): LessonStage {
  return { title: 'Once more, on fresh numbers', parameters: ['round'], write: ({ round }) => write(round) };
}
