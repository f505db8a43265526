/** The first agent who holds the smallest part of her claim. One who claims nothing comes last. */
export function worstOff(owns: readonly bigint[], claims: readonly bigint[]): number {
  let worst = 0;
  for (let agent = 1; agent < owns.length; agent++) {
    if (claims[agent] === 0n) continue;
    if (claims[worst] === 0n || owns[agent] * claims[worst] < owns[worst] * claims[agent]) worst = agent;
  }
  return worst;
}
