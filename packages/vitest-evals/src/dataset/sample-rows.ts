import { randomUnit } from "../stats/random.ts";

/** Draws rows with equal chances and keeps their order (Knuth, TAOCP 3.4.2, Algorithm S). */
export function sampleRows<T>(rows: readonly T[], count: number, seed: number): T[] {
  const random = randomUnit(seed);
  const drawn: T[] = [];
  for (const [index, row] of rows.entries()) {
    if (random() * (rows.length - index) < count - drawn.length) drawn.push(row);
  }
  return drawn;
}
