import { reaches } from "./mean.ts";

/** A judge's score beside the verdict that it should give. */
export interface Rating {
  score: number;
  label: boolean;
}

/** How far a judge agrees with labels. A figure that the labels cannot give is `null`. */
export interface Agreement {
  accuracy: number;
  /** Agreement beyond chance (Cohen 1960): 1 is perfect, and 0 no better than guessing. */
  kappa: number | null;
  /** The share of examples labelled false that the judge passed. */
  falsePassRate: number | null;
  /** The share of examples labelled true that the judge failed. */
  falseFailRate: number | null;
}

export function agreementAt(ratings: readonly Rating[], threshold: number): Agreement {
  const count = (label: boolean, passed: boolean): number =>
    ratings.filter((each) => each.label === label && reaches(each.score, threshold) === passed)
      .length;
  const [truePass, falseFail, falsePass, trueFail] = [
    count(true, true),
    count(true, false),
    count(false, true),
    count(false, false),
  ];
  const [good, bad, total] = [truePass + falseFail, falsePass + trueFail, ratings.length];
  const accuracy = (truePass + trueFail) / total;
  const chance = (good * (truePass + falsePass) + bad * (falseFail + trueFail)) / total ** 2;
  return {
    accuracy,
    kappa: chance === 1 ? null : (accuracy - chance) / (1 - chance),
    falsePassRate: bad === 0 ? null : falsePass / bad,
    falseFailRate: good === 0 ? null : falseFail / good,
  };
}

/** The threshold with the highest accuracy. A tie goes to `current`, and then to the strictest. */
export function bestThresholdOf(ratings: readonly Rating[], current: number): number {
  const sorted = ratings.toSorted((a, b) => b.score - a.score);
  let best = {
    threshold: current,
    right: Math.round(agreementAt(ratings, current).accuracy * ratings.length),
  };
  let right = ratings.filter(({ label }) => !label).length;
  for (const [index, { score, label }] of sorted.entries()) {
    right += label ? 1 : -1;
    if (sorted[index + 1]?.score !== score && right > best.right)
      best = { threshold: score, right };
  }
  return best.threshold;
}
