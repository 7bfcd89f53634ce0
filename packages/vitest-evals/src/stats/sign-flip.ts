import { upperTail } from "./normal.ts";
import { randomBits } from "./random.ts";

const DRAWS = 9999;
const SEED = 20_240_617;

/** From this many differences on, the normal limit is closer than the draws would get. */
const NORMAL_FROM = 2000;

/** Differences smaller than this are rounding error. */
const NOISE = 1e-9;

/**
 * The two-sided p-value of paired differences: how often their sum would be this far from zero if
 * each were as likely to have the other sign (Fisher 1935).
 */
export function signFlipP(differences: readonly number[]): number {
  // Sorted, so that the order of the cases cannot matter.
  const changes = differences.filter((each) => Math.abs(each) > NOISE).sort((a, b) => a - b);
  const sizes = changes.map(Math.abs).sort((a, b) => a - b);
  if (sizes.length === 0) return 1;
  if ((sizes.at(-1) as number) - (sizes[0] as number) < NOISE) {
    const down = changes.filter((each) => each < 0).length;
    return mcNemarP(down, changes.length - down);
  }
  const observed = Math.abs(changes.reduce((sum, each) => sum + each)) - NOISE;
  if (sizes.length < NORMAL_FROM) return sampledP(sizes, observed);
  const spread = Math.sqrt(sizes.reduce((sum, each) => sum + each ** 2, 0));
  return Math.min(1, 2 * upperTail(Math.max(0, observed) / spread));
}

/** The exact two-sided binomial test of changes in one direction against the other (McNemar 1947). */
export function mcNemarP(down: number, up: number): number {
  const n = down + up;
  // In logarithms, because 2 to the power of -n underflows from 1,075 changes.
  let logTerm = -n * Math.LN2;
  let tail = 0;
  for (let k = 0; k <= Math.min(down, up); k++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log((n - k) / (k + 1));
  }
  return Math.min(1, 2 * tail);
}

/** Each random byte picks the signs of eight sizes at once, from a table of their 256 sums. */
function sampledP(sizes: readonly number[], observed: number): number {
  const groups = Math.ceil(sizes.length / 32) * 4;
  const sums = new Float64Array(groups * 256);
  for (const [index, size] of sizes.entries()) {
    const base = (index >> 3) * 256;
    for (let signs = 0; signs < 256; signs++) {
      sums[base + signs] =
        (sums[base + signs] as number) + ((signs >> (index & 7)) & 1 ? size : -size);
    }
  }
  const next = randomBits(SEED);
  let asExtreme = 0;
  for (let draw = 0; draw < DRAWS; draw++) {
    let total = 0;
    let bits = 0;
    for (let group = 0; group < groups; group++) {
      bits = group & 3 ? bits >>> 8 : next();
      total += sums[group * 256 + (bits & 255)] as number;
    }
    if (Math.abs(total) >= observed) asExtreme++;
  }
  // Counting the observed signs as one more draw keeps the test valid (Phipson and Smyth 2010).
  return (asExtreme + 1) / (DRAWS + 1);
}

/** P-values adjusted so that the chance of any false alarm among them holds (Holm 1979). */
export function holm(pValues: readonly number[]): number[] {
  const order = [...pValues.entries()].sort(([, a], [, b]) => a - b);
  const adjusted = [...pValues];
  let floor = 0;
  for (const [rank, [index, p]] of order.entries()) {
    floor = Math.max(floor, Math.min(1, p * (order.length - rank)));
    adjusted[index] = floor;
  }
  return adjusted;
}
