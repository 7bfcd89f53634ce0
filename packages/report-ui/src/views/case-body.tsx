import type { ComponentChildren, JSX } from "preact";
import type { CaseView, RunView, TrialView } from "../model.ts";
import { Card, Empty, Facts } from "../parts/layout.tsx";
import { ShowsRaw } from "../parts/markdown.tsx";
import { Mark } from "../parts/marks.tsx";
import { Problems, RunField, Scores } from "../parts/run-parts.tsx";
import { CallChanges, SideBySide } from "../parts/side-by-side.tsx";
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
  const labels: [string, string] =
    before.view === after.view
      ? [`Trial ${before.trialAt + 1}`, `Trial ${after.trialAt + 1}`]
      : ["Baseline", "This run"];
  const side = (title: string, choice: Choice, prefix?: string): JSX.Element => (
    <div class="stacked">
      <div class="toolbar">
        <h2>
          <Mark outcome={choice.trial?.outcome ?? choice.view.outcome} /> {title}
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
        {side(labels[0], before, "baseline-")}
        {side(labels[1], after)}
      </div>
      <Card
        title="Transcripts"
        hint={<span class="minor">{labels[0].toLowerCase()} on the left</span>}
      >
        <SideBySide
          labels={labels}
          before={before.run?.steps ?? []}
          after={after.run?.steps ?? []}
        />
      </Card>
      <div class="pair">
        {[before, after].map(({ run }, index) => (
          <div data-label={labels[index]}>
            <RunField run={run} name="output" />
          </div>
        ))}
      </div>
    </>
  );
}

/** What a trial is set beside: the baseline, or else a trial that ended otherwise. */
function otherChoice({ view, trial }: Choice, params: Params): Choice | undefined {
  const other = view.baseline ?? view;
  const unlike = other.trials.findIndex(({ outcome }) => outcome !== trial?.outcome);
  if (!view.baseline && unlike < 0) return undefined;
  return choose(
    other,
    params["baseline-trial"] || String(unlike + 1),
    params["baseline-run"] ?? params.run,
  );
}

export function CaseBody({ view, params }: { view: CaseView; params: Params }): JSX.Element {
  const choice = choose(view, params.trial, params.run);
  const other = otherChoice(choice, params);
  const before = params.compare ? other : undefined;
  // A new key starts each trial and run with its own parts folded.
  const key = [choice.trialAt, choice.runAt, before?.trialAt, before?.runAt].join();
  return (
    <ShowsRaw.Provider value={!!params.raw}>
      <div class="toolbar">
        {other && (
          <Switch
            label="view"
            at={before ? 1 : 0}
            choices={["This run", view.baseline ? "Beside the baseline" : "Beside another trial"]}
            onChoose={(number) => amend({ compare: number === "2" ? "1" : "" })}
          />
        )}
        {!before && <Switches choice={choice} />}
        <Switch
          label="text"
          at={params.raw ? 1 : 0}
          choices={["Markdown", "Raw"]}
          onChoose={(number) => amend({ raw: number === "2" ? "1" : "" })}
        />
      </div>
      {other?.run && choice.run && (before || other.trial?.outcome !== choice.trial?.outcome) && (
        <CallChanges
          before={other.run.steps}
          after={choice.run.steps}
          against={`${view.baseline ? "the baseline" : `trial ${other.trialAt + 1}`}, which ${other.trial?.outcome}`}
        />
      )}
      {before ? <Compared before={before} after={choice} /> : <Alone key={key} {...choice} />}
    </ShowsRaw.Provider>
  );
}
