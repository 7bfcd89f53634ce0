import type { ComponentChildren, JSX } from "preact";
import type { CaseView, RunView, TrialView } from "../model.ts";
import { Card, Empty, Facts } from "../parts/layout.tsx";
import { Mark } from "../parts/marks.tsx";
import { Problems, RunField, Scores } from "../parts/run-parts.tsx";
import { SideBySide } from "../parts/side-by-side.tsx";
import { Spans } from "../parts/spans.tsx";
import { FailedCalls, StepBox } from "../parts/transcript.tsx";
import { amend, type Params } from "../route.ts";

/** The trial and run of a case that are on show. */
interface Choice {
  view: CaseView;
  trialAt: number;
  runAt: number;
  trial: TrialView | undefined;
  run: RunView | undefined;
}

/** The URL counts from 1. By default the last run shows, as it is the one that a failure follows. */
function choose(view: CaseView, trialParam?: string, runParam?: string): Choice {
  const trialAt = view.trials[Number(trialParam) - 1] ? Number(trialParam) - 1 : view.firstTrial;
  const trial = view.trials[trialAt];
  const runAt = trial?.runs[Number(runParam) - 1]
    ? Number(runParam) - 1
    : (trial?.runs.length ?? 0) - 1;
  return { view, trialAt, runAt, trial, run: trial?.runs[runAt] };
}

function Switch({
  label,
  at,
  choices,
  onChoose,
}: {
  label: string;
  at: number;
  choices: ComponentChildren[];
  onChoose(number: string): void;
}): JSX.Element | null {
  if (choices.length < 2) return null;
  return (
    <fieldset class="switch" aria-label={label}>
      {choices.map((choice, index) => (
        <button
          type="button"
          aria-pressed={index === at}
          onClick={() => onChoose(String(index + 1))}
        >
          {choice}
        </button>
      ))}
    </fieldset>
  );
}

function Switches({ choice, prefix = "" }: { choice: Choice; prefix?: string }): JSX.Element {
  const { view, trial, trialAt, runAt } = choice;
  return (
    <>
      <Switch
        label={`${prefix}trial`}
        at={trialAt}
        choices={view.trials.map(({ outcome }, index) => (
          <>
            <Mark outcome={outcome} /> Trial {index + 1}
          </>
        ))}
        onChoose={(number) => amend({ [`${prefix}trial`]: number, [`${prefix}run`]: "" })}
      />
      <Switch
        label={`${prefix}run`}
        at={runAt}
        choices={
          trial?.runs.map(
            ({ superseded }, index) => `Run ${index + 1}${superseded ? " (retried)" : ""}`,
          ) ?? []
        }
        onChoose={(number) => amend({ [`${prefix}run`]: number })}
      />
    </>
  );
}

function Alone(choice: Choice): JSX.Element {
  const { trial, run } = choice;
  if (!trial) return <Empty title="Skipped">This case did not run.</Empty>;
  return (
    <>
      <Problems {...choice} />
      <div class="split">
        <div class="stacked">
          <Scores {...choice} />
          {(["input", "output", "metadata", "artifacts"] as const).map((name) => (
            <RunField run={run} name={name} />
          ))}
          <Spans spans={run?.spans} />
        </div>
        {run ? (
          <Card
            title="Transcript"
            hint={
              <>
                <FailedCalls steps={run.steps} />
                <Facts items={run.facts} />
              </>
            }
          >
            <div class="transcript">
              {run.steps.map((step) => (
                <StepBox step={step} />
              ))}
            </div>
          </Card>
        ) : (
          <Empty title="No transcript">This trial ended without a run of the harness.</Empty>
        )}
      </div>
    </>
  );
}

function Compared({ before, after }: { before: Choice; after: Choice }): JSX.Element {
  const side = (title: string, choice: Choice, prefix?: string): JSX.Element => (
    <div class="stacked">
      <div class="toolbar">
        <h2>
          <Mark outcome={choice.view.outcome} /> {title}
        </h2>
        <Switches choice={choice} prefix={prefix} />
      </div>
      <Facts items={choice.run?.facts ?? []} />
      <Problems {...choice} />
      <Scores {...choice} />
    </div>
  );
  return (
    <>
      <div class="pair">
        {side("Baseline", before, "baseline-")}
        {side("This run", after)}
      </div>
      <Card title="Transcripts" hint={<span class="minor">baseline on the left</span>}>
        <SideBySide before={before.run?.steps ?? []} after={after.run?.steps ?? []} />
      </Card>
      <div class="pair">
        {[before, after].map(({ run }, index) => (
          <div data-label={index ? "This run" : "Baseline"}>
            <RunField run={run} name="output" />
          </div>
        ))}
      </div>
    </>
  );
}

export function CaseBody({ view, params }: { view: CaseView; params: Params }): JSX.Element {
  const choice = choose(view, params.trial, params.run);
  const before =
    view.baseline && params.compare
      ? choose(view.baseline, params["baseline-trial"], params["baseline-run"] ?? params.run)
      : undefined;
  // A new key starts each trial and run with its own parts folded.
  const key = [choice.trialAt, choice.runAt, before?.trialAt, before?.runAt].join();
  return (
    <>
      <div class="toolbar">
        {view.baseline && (
          <Switch
            label="view"
            at={before ? 1 : 0}
            choices={["This run", "Beside the baseline"]}
            onChoose={(number) => amend({ compare: number === "2" ? "1" : "" })}
          />
        )}
        {!before && <Switches choice={choice} />}
      </div>
      {before ? <Compared before={before} after={choice} /> : <Alone key={key} {...choice} />}
    </>
  );
}
