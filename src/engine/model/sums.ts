// Doubles and BigInts each have their own, since a function that met both would run slower on either.

export function sumOf(amounts: readonly number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

export function sumOver(row: readonly number[], goods: readonly number[]): number {
  let sum = 0;
  for (let place = 0; place < goods.length; place++) sum += row[goods[place]];
  return sum;
}

export function exactSumOf(amounts: readonly bigint[]): bigint {
  return amounts.reduce((sum, amount) => sum + amount, 0n);
}

export function exactSumOver(row: readonly bigint[], goods: readonly number[]): bigint {
  let sum = 0n;
  for (const good of goods) sum += row[good];
  return sum;
}

export function least(amounts: readonly bigint[]): bigint {
  return amounts.reduce((a, b) => (b < a ? b : a));
}

/** Entry p is the sum of the amounts before place p. */
export function prefixSums(amounts: readonly bigint[]): bigint[] {
  const sums = [0n];
  amounts.forEach((amount, place) => sums.push(sums[place] + amount));
  return sums;
}
