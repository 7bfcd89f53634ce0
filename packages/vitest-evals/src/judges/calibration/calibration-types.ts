import type { Agreement } from "../../stats/agreement.ts";
import type { JudgeHarness } from "../types.ts";

/** An answer with the verdict that it deserves. Other fields are options for the judge. */
export interface LabelledExample {
  input?: unknown;
  output: unknown;
  label: boolean;
}

/** Options of `calibrateJudge`. */
export interface CalibrationOptions {
  /** The score that passes. Default 1, as in a suite. */
  threshold?: number;
  judgeHarness?: JudgeHarness;
  /** How many examples are judged at once. Default 4. */
  concurrency?: number;
  /** Default true. */
  print?: boolean;
}

/** How far a judge agrees with the labels, over the examples that it scored. */
export interface Calibration<TExample = LabelledExample> extends Agreement {
  threshold: number;
  /** The threshold with the highest accuracy on these examples. */
  bestThreshold: number;
  scored: number;
  disagreements: { index: number; example: TExample; score: number; rationale?: string }[];
  /** Examples without a score: the judge threw or abstained. */
  errored: { index: number; example: TExample; message: string }[];
}
