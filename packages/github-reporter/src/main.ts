import * as core from "@actions/core";
import {
  plainLine,
  plainText,
  renderMarkdown,
  renderProblem,
  verdictLine,
} from "vitest-evals/markdown";
import { annotationsOf } from "./annotations.ts";
import { type Evaluation, evaluate, failsStep } from "./evaluate.ts";
import { type Inputs, readInputs } from "./inputs.ts";
import { publish } from "./publish.ts";

async function run(inputs: Inputs): Promise<void> {
  let evaluation: Evaluation;
  try {
    evaluation = await evaluate(inputs);
  } catch (error) {
    // An earlier run's green comment must not stay on the pull request.
    const markdown = (): string => renderProblem((error as Error).message);
    const checkUrl = await publish(
      { passed: false, title: "The results could not be read", markdown, annotations: [] },
      inputs,
    );
    core.setOutput("check-url", checkUrl ?? "");
    throw error;
  }

  const { results, summary, comparison, notes } = evaluation;
  setOutputs(evaluation);
  const { text: title } = verdictLine(summary, comparison);
  for (const line of [
    title,
    ...summary.reasons.map(({ message }) => `- ${message}`),
    ...notes,
    ...summary.warnings,
  ]) {
    core.info(plainLine(line));
  }
  const passed = summary.status === "passed";
  const checkUrl = await publish(
    {
      passed,
      // Beside a red mark, "Inconclusive" or "Better" would hide why the check failed.
      title: passed || comparison?.verdict === "worse" ? title : verdictLine(summary).text,
      markdown: (maxBytes) =>
        renderMarkdown(results, summary, {
          maxBytes,
          maxFailures: inputs.maxFailures,
          comparison,
          notes,
        }),
      annotations: annotationsOf(results, inputs.maxAnnotations),
    },
    inputs,
  );
  core.setOutput("check-url", checkUrl ?? "");
  const isCarriedByCheck = inputs.softFail && checkUrl !== undefined;
  // Not `setFailed`, whose annotation would count toward the step's ten.
  if (failsStep(evaluation, inputs) && !isCarriedByCheck) process.exitCode = 1;
}

function setOutputs({ results, summary, comparison }: Evaluation): void {
  const rounded = (value: number | null | undefined): number | "" =>
    value == null ? "" : Number(value.toFixed(6));
  const outputs = {
    status: summary.status,
    "results-count": results.files.length,
    "evals-total": summary.total,
    "evals-passed": summary.passed,
    "evals-failed": summary.failed + summary.errored,
    "evals-errored": summary.errored,
    "pass-rate": rounded(summary.total > 0 ? summary.passRate.value : undefined),
    "score-average": rounded(summary.score?.value),
    "score-minimum": rounded(summary.minScore),
    verdict: comparison?.verdict ?? "",
    "gate-status": summary.status,
    "gate-title": `Evals ${summary.status}`,
    "gate-message": `${plainLine(verdictLine(summary).text)}.`,
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, String(value));
}

try {
  await run(readInputs());
} catch (error) {
  core.setOutput("status", "failed");
  core.setFailed(plainText((error as Error).message));
}
