import { appendFileSync } from "node:fs";
import * as core from "@actions/core";
import { Octokit } from "@octokit/core";
import { plainLine } from "vitest-evals/markdown";
import type { Annotation } from "./annotations.ts";
import { publishCheck } from "./check-run.ts";
import { markerFor, publishComment } from "./comment.ts";
import { STATE_BYTES } from "./comment-state.ts";
import { readTrigger, type Trigger } from "./event.ts";
import type { Inputs } from "./inputs.ts";
import { headOf } from "./pull-request.ts";
import { isRateLimit, type RequestFailure } from "./retry.ts";

// GitHub's limits.
const SUMMARY_BYTES = 1024 * 1024;
const TEXT_BYTES = 65_535;
const ANNOTATIONS_PER_STEP = 10;

/** What to publish. */
export interface Report {
  passed: boolean;
  title: string;
  markdown(maxBytes: number): string;
  annotations: Annotation[];
}

/** Publishes a report everywhere that the inputs ask for. Resolves to the Check Run's address. */
export async function publish(report: Report, inputs: Inputs): Promise<string | undefined> {
  const summaryFile = process.env.GITHUB_STEP_SUMMARY;
  if (inputs.publishSummary && summaryFile)
    appendFileSync(summaryFile, report.markdown(SUMMARY_BYTES));
  const annotations = inputs.publishAnnotations ? report.annotations : [];
  for (const { path, line, title, message } of annotations.slice(0, ANNOTATIONS_PER_STEP)) {
    (report.passed ? core.warning : core.error)(message, {
      title,
      file: path,
      startLine: path ? line : undefined,
    });
  }
  if (!inputs.publishCheck && !inputs.publishComment) return undefined;
  if (!inputs.token) {
    core.warning("There is no github-token, so no Check Run or comment was published.");
    return undefined;
  }

  const octokit = new Octokit({
    auth: inputs.token,
    baseUrl: process.env.GITHUB_API_URL?.replace(/\/$/, "") || undefined,
  });
  const given = readTrigger();
  const withHead = async (): Promise<Trigger> =>
    given.lacksHead && given.pullNumber
      ? { ...given, sha: inputs.sha ?? (await headOf(octokit, given, given.pullNumber)) }
      : given;
  const refused: string[] = [];
  const attempt = async (
    what: string,
    permission: string,
    work: () => Promise<void>,
  ): Promise<void> => {
    try {
      await work();
    } catch (error) {
      const failure = error as RequestFailure;
      if (failure.status === 403 && !isRateLimit(failure))
        refused.push(`${what} (${permission}: write)`);
      else
        core.warning(
          `Could not publish ${what}: ${plainLine(failure.message).slice(0, 300)} (status ${failure.status})`,
        );
    }
  };

  let checkUrl: string | undefined;
  if (inputs.publishCheck) {
    const check = { ...report, name: inputs.checkName, summary: report.markdown(TEXT_BYTES) };
    await attempt("the Check Run", "checks", async () =>
      publishCheck(
        octokit,
        inputs.sha ? { ...given, sha: inputs.sha } : await withHead(),
        check,
        (url) => {
          checkUrl = url;
        },
      ),
    );
  }
  if (inputs.publishComment) {
    const marker = markerFor(inputs.checkName);
    const entry = {
      text: report.markdown(TEXT_BYTES - STATE_BYTES - marker.length),
      passed: report.passed,
    };
    await attempt("the comment", "pull-requests", async () =>
      publishComment(octokit, await withHead(), entry, marker),
    );
  }
  if (refused.length > 0) {
    core.warning(
      `GitHub answered 403 for ${refused.join(" and ")}. Grant that under permissions; a pull request from a fork gets a read-only token regardless.`,
    );
  }
  return checkUrl;
}
