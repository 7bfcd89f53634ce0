import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Step } from "../model.ts";
import { StepBox } from "./transcript.tsx";

/** Timing and replay state differ between any two runs, and say nothing about behaviour. */
const essence = (step: Step | undefined): string =>
  JSON.stringify({ ...step, facts: undefined, reasoning: undefined });

/** Two transcripts, step beside step. What they share at the start is folded. */
export function SideBySide({ before, after }: { before: Step[]; after: Step[] }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const positions = [...Array(Math.max(before.length, after.length)).keys()];
  const first = positions.findIndex((at) => essence(before[at]) !== essence(after[at]));
  const from = showsAll ? 0 : Math.max(0, first - 1);
  const side = (label: string, step: Step | undefined, against: Step | undefined): JSX.Element => (
    <div data-label={label}>{step && <StepBox step={step} against={against} />}</div>
  );
  return (
    <div class="transcript">
      {first < 0 && <p class="divider">The transcripts are the same</p>}
      {from > 0 && (
        <p class="divider">
          <button type="button" class="link" onClick={() => setShowsAll(true)}>
            Show {from} identical {from === 1 ? "step" : "steps"}
          </button>
        </p>
      )}
      {positions.slice(from).map((at) => (
        <div key={at} class={at === first ? "first-difference" : undefined}>
          {at === first && <p class="divider">First difference</p>}
          <div class="pair">
            {side("Baseline", before[at], at === first ? after[at] : undefined)}
            {side("This run", after[at], at === first ? before[at] : undefined)}
          </div>
        </div>
      ))}
    </div>
  );
}
