import type { JSX } from "preact";
import type { RunView, ScoreView, TrialView } from "../model.ts";
import { Share } from "./charts.tsx";
import { Card, ProblemBox } from "./layout.tsx";
import { Text, Value } from "./value.tsx";

function Score({ name, score, note, rationale, metadata }: ScoreView): JSX.Element {
  return (
    <div class="score">
      <header>
        <strong>{name}</strong>
        {note && <small>{note}</small>}
        {score && <Share value={score[0]} />}
        <span class="figure">{score?.[1] ?? "abstained"}</span>
      </header>
      {rationale && <Text text={rationale} />}
      {metadata !== undefined && (
        <details>
          <summary>metadata</summary>
          <Value value={metadata} />
        </details>
      )}
    </div>
  );
}

interface Shown {
  trial: TrialView | undefined;
  run: RunView | undefined;
}

export function Problems({ trial, run }: Shown): JSX.Element {
  const problems = trial?.problems ?? [];
  const others = run?.errors.filter((error) => !problems.some(({ text }) => text.includes(error)));
  return (
    <>
      {problems.map((problem) => (
        <ProblemBox problem={problem} tone={trial?.outcome ?? "failed"} />
      ))}
      {others?.map((text) => (
        <ProblemBox problem={{ title: "The run reported an error", text }} tone="errored" />
      ))}
    </>
  );
}

export function Scores({ trial, run }: Shown): JSX.Element | null {
  const scores = [...(run?.scores ?? []), ...(trial?.scores ?? [])];
  return scores.length > 0 ? <Card title="Scores">{scores.map(Score)}</Card> : null;
}

const TITLES = { input: "Input", output: "Output", metadata: "Metadata", artifacts: "Artifacts" };

export function RunField({
  run,
  name,
}: {
  run: RunView | undefined;
  name: keyof typeof TITLES;
}): JSX.Element | null {
  const value = run?.[name];
  return value === undefined ? null : (
    <Card title={TITLES[name]}>
      <div class="padded">
        <Value value={value} />
      </div>
    </Card>
  );
}
