/** The chance that a standard normal value exceeds `z` ≥ 0 (Abramowitz and Stegun 26.2.17). */
export function upperTail(z: number): number {
  const t = 1 / (1 + 0.2316419 * z);
  const series =
    t *
    (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  return (series * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

/** The `z` that is exceeded with a given chance of at most one half, by bisection. */
export function zAbove(chance: number): number {
  let [low, high] = [0, 10];
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    if (upperTail(middle) > chance) low = middle;
    else high = middle;
  }
  return low;
}
