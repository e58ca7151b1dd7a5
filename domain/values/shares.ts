export const totalOfNumbers = (values: readonly number[]) =>
  values.reduce((total, value) => total + value, 0);

/**
 * Splits a whole number in proportion to whole weights, equally if they are all zero. The parts add up exactly: what
 * rounding down leaves goes to the largest remainders.
 */
export function shareOut(total: number, weights: readonly number[]): number[] {
  const used = weights.some((weight) => weight > 0) ? weights : weights.map(() => 1);
  const divisor = BigInt(totalOfNumbers(used));
  const parts = used.map((weight) => {
    const product = BigInt(total) * BigInt(weight);
    return { share: Number(product / divisor), remainder: Number(product % divisor) };
  });
  const left = total - totalOfNumbers(parts.map(({ share }) => share));
  for (const part of parts.toSorted((one, other) => other.remainder - one.remainder).slice(0, left))
    part.share++;
  return parts.map(({ share }) => share);
}

/** The same by rounding the running total, so that any stretch of the parts is as near as can be to its own share. */
export function spreadOut(total: number, weights: readonly number[]): number[] {
  const used = weights.some((weight) => weight > 0) ? weights : weights.map(() => 1);
  const divisor = BigInt(totalOfNumbers(used));
  let [weightSoFar, given] = [0n, 0];
  return used.map((weight) => {
    weightSoFar += BigInt(weight);
    const share = Number((2n * BigInt(total) * weightSoFar + divisor) / (2n * divisor)) - given;
    given += share;
    return share;
  });
}
