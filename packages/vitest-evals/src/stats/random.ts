/** A seeded source of 32 random bits at a time (Mulberry32, by Tommy Ettinger). */
export function randomBits(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    const again = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61));
    return (again ^ (again >>> 14)) >>> 0;
  };
}

/** A seeded source of numbers from 0 up to 1. */
export function randomUnit(seed: number): () => number {
  const bits = randomBits(seed);
  return () => bits() / 2 ** 32;
}
