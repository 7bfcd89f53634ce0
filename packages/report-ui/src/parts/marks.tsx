import type { JSX } from "preact";
import type { Outcome, Verdict } from "../model.ts";

// Each outcome has a shape of its own, so that colour is never the only sign.
const SHAPES: Record<Outcome, string> = {
  passed: "M4.8 8.3l2.2 2.2 4.2-4.7",
  failed: "M5.5 5.5l5 5m0-5l-5 5",
  errored: "M8 4.5v4.2m0 2.7v.1",
  skipped: "M5 8h6",
};
const BY_LETTER: Record<string, Outcome> = { p: "passed", f: "failed", e: "errored", s: "skipped" };
const MAX_MARKS = 10;

export function Mark({ outcome }: { outcome: Outcome }): JSX.Element {
  return (
    <svg class={`mark ${outcome}`} viewBox="0 0 16 16" role="img" aria-label={outcome}>
      <circle cx="8" cy="8" r="8" />
      <path d={SHAPES[outcome]} />
    </svg>
  );
}

export function TrialMarks({ marks }: { marks: string }): JSX.Element {
  const label = `${marks.split("p").length - 1} of ${marks.length} trials passed`;
  return (
    <span
      class={marks.length > MAX_MARKS ? "trials many" : "trials"}
      role="img"
      aria-label={label}
      title={label}
    >
      {[...marks].map((letter) => (
        <i class={BY_LETTER[letter]} />
      ))}
    </span>
  );
}

export const TONES: Record<string, string> = {
  better: "passed",
  worse: "failed",
  broken: "failed",
  "newly failing": "failed",
  "newly passing": "passed",
  flaky: "errored",
};

export function Badge({ word }: { word: Verdict | string }): JSX.Element {
  return <span class={`badge ${TONES[word] ?? "skipped"}`}>{word}</span>;
}
