// What the page is given. It computes no statistic: every figure arrives with its wording.

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type Outcome = "passed" | "failed" | "errored" | "skipped";
export type Verdict = "better" | "worse" | "inconclusive";

/** A number to sort by, and how it reads. */
export type Figure = [value: number, text: string];

/** An estimate with its 95% interval, to be drawn. */
export interface Meter {
  value: number;
  low: number;
  high: number;
  text: string;
  interval: string;
}

export interface Problem {
  title: string;
  text: string;
  where?: string;
  diff?: string;
}

export interface SuiteView {
  name: string;
  file: string;
  variant?: string;
  passRate?: Meter;
  score?: Meter;
  counts: string;
  spend: string[];
  gate?: { text: string; problems: string[] };
  /** Against the first variant. */
  change?: { verdict: Verdict; text: string };
}

export interface ComparisonView {
  verdict: Verdict;
  headline: string;
  notes: string[];
  facts: string[];
  rows: (Record<"name" | "baseline" | "candidate" | "delta" | "interval" | "p", string> & {
    verdict?: Verdict;
  })[];
}

export interface Overview {
  /** `skipped` while the run is under way. */
  status: "passed" | "failed" | "skipped";
  headline: string;
  reasons: string[];
  startTime?: number;
  counts: [word: string, count: Figure][];
  passRate?: Meter;
  score?: Meter;
  judges: { name: string; score?: Meter; scored: string; histogram: number[] }[];
  passK: { k: number; all: Figure; any: Figure }[];
  percentiles: { name: string; values: string[] }[];
  usage: string[];
  suites: SuiteView[];
  slicings: {
    title: string;
    field: string;
    slices: { value: string; passRate?: Meter; cases: string }[];
  }[];
  outside: Problem[];
  warnings: string[];
  comparison?: ComparisonView;
}

export type Change =
  "broken" | "newly failing" | "flaky" | "edited" | "newly passing" | "changed" | "added";

/** A line of the list of cases. */
export interface Row {
  /** The same in every report of this case. */
  id: string;
  title: string;
  /** Index into `Overview.suites`. */
  suite: number;
  outcome: Outcome;
  /** The first letter of each trial's outcome. */
  marks: string;
  flaky?: boolean;
  change?: Change;
  /** Why it did not pass, or else the start of its input. */
  note?: string;
  score?: Figure;
  /** In the order of `Overview.judges`. */
  judges?: (Figure | null)[];
  tokens?: Figure;
  time?: Figure;
}

export interface ScoreView {
  name: string;
  score?: Figure;
  note?: string;
  rationale?: string;
  metadata?: Json;
}

/** A message, or a tool call with its result. */
export interface Step {
  /** A role, or the name of the tool. */
  who: string;
  isCall?: boolean;
  /** A message's content, or a call's arguments. */
  content?: Json;
  result?: Json;
  error?: string;
  reasoning?: Json;
  /** Timing and replay state. */
  facts?: string[];
}

export interface SpanView {
  name: string;
  depth: number;
  facts: string[];
  /** Its start and its length, as shares of its trace's time. */
  place: [start: number, length: number];
  error?: string;
  attributes?: Json;
}

export interface RunView {
  spans?: SpanView[];
  superseded?: boolean;
  facts: string[];
  input?: Json;
  output?: Json;
  metadata?: Json;
  artifacts?: Json;
  errors: string[];
  scores: ScoreView[];
  steps: Step[];
}

export interface TrialView {
  outcome: Outcome;
  problems: Problem[];
  /** Those of values that came from no run. */
  scores: ScoreView[];
  runs: RunView[];
}

export interface CaseView {
  outcome: Outcome;
  where: string;
  trials: TrialView[];
  /** The trial that best explains the outcome. */
  firstTrial: number;
  baseline?: CaseView;
}

/** The saved runs up to this one, oldest first. */
export interface History {
  runs: { name: string; startTime?: number }[];
  series: { name: string; figures: (Figure | null)[] }[];
  /** For each row, the first letter of its outcome in each run, or `-`. */
  marks: string[];
}

/** Cases are stored in gzipped chunks of `chunkSize`, in the order of `rows`, after the script. */
export interface Report {
  overview: Overview;
  rows: Row[];
  history?: History;
  chunkSize: number;
}
