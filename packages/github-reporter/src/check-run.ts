import type { Octokit } from "@octokit/core";
import type { Annotation } from "./annotations.ts";
import type { Trigger } from "./event.ts";
import { withRetries } from "./retry.ts";

const ANNOTATIONS_PER_REQUEST = 50;

/** What a Check Run shows. */
export interface Check {
  name: string;
  passed: boolean;
  title: string;
  summary: string;
  annotations: Annotation[];
}

/** Creates a completed Check Run, and tells `onCreated` its address before adding more annotations. */
export async function publishCheck(
  octokit: Octokit,
  { owner, repo, sha }: Trigger,
  check: Check,
  onCreated: (url: string) => void,
): Promise<void> {
  const annotations = check.annotations.flatMap(({ path, line, title, message }) =>
    path
      ? {
          path,
          start_line: line,
          end_line: line,
          title,
          message,
          annotation_level: check.passed ? ("warning" as const) : ("failure" as const),
        }
      : [],
  );
  const outputFrom = (start: number) => ({
    title: [...check.title].slice(0, 127).join(""),
    summary: check.summary,
    annotations: annotations.slice(start, start + ANNOTATIONS_PER_REQUEST),
  });
  const { data } = await withRetries(() =>
    octokit.request("POST /repos/{owner}/{repo}/check-runs", {
      owner,
      repo,
      name: check.name,
      head_sha: sha,
      status: "completed",
      conclusion: check.passed ? "success" : "failure",
      output: outputFrom(0),
    }),
  );
  onCreated(data.html_url ?? "");
  for (
    let start = ANNOTATIONS_PER_REQUEST;
    start < annotations.length;
    start += ANNOTATIONS_PER_REQUEST
  ) {
    await withRetries(() =>
      octokit.request("PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}", {
        owner,
        repo,
        check_run_id: data.id,
        output: outputFrom(start),
      }),
    );
  }
}
