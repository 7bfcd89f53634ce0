import { existsSync, readFileSync } from "node:fs";
import { getInput } from "@actions/core";

interface Payload {
  pull_request?: { number: number; head?: { sha?: string }; base?: { sha?: string } };
  issue?: { number: number; pull_request?: object };
  workflow_run?: {
    id?: number;
    run_attempt?: number;
    name?: string;
    head_sha: string;
    head_branch: string;
    head_repository?: { owner: { login: string } };
    pull_requests?: {
      number: number;
      head?: { sha?: string };
      base?: { repo?: { url?: string } };
    }[];
  };
}

/** What the workflow is running for. */
export interface Trigger {
  owner: string;
  repo: string;
  /** The head of the pull request. `GITHUB_SHA` is a merge commit that nobody looks at. */
  sha: string;
  pullNumber?: number;
  /** `owner:branch`, to look up a fork's pull request, which a `workflow_run` event does not name. */
  head?: string;
  /** The pull request's base, as the event has it. It can lag behind the commit that was merged into. */
  base?: string;
  /** The event names no commit of its pull request, so `sha` is still the default branch's. */
  lacksHead: boolean;
  /** The run of the workflow that made the results. Later runs have larger ids. */
  run?: { id: number; attempt: number };
  /** Tells this job from the others that report on the same commit. */
  job: string;
}

export function readTrigger(): Trigger {
  const { GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY = "", GITHUB_SHA = "" } = process.env;
  const payload: Payload = path && existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  const { pull_request: pull, workflow_run: run, issue } = payload;
  const [owner = "", repo = ""] = GITHUB_REPOSITORY.split("/");
  const { GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  const id = run?.id ?? Number(GITHUB_RUN_ID);
  // The list has every pull request from that branch, also those that forks have opened to themselves.
  const ofRun = run?.pull_requests?.find(
    ({ head, base }) =>
      (head?.sha ?? run.head_sha) === run.head_sha &&
      (base?.repo?.url?.endsWith(`/${GITHUB_REPOSITORY}`) ?? true),
  );
  return {
    owner,
    repo,
    sha: pull?.head?.sha ?? run?.head_sha ?? GITHUB_SHA,
    pullNumber: pull?.number ?? ofRun?.number ?? (issue?.pull_request && issue.number),
    base: pull?.base?.sha,
    lacksHead: !pull && !!issue?.pull_request,
    run: id ? { id, attempt: run?.run_attempt ?? Number(GITHUB_RUN_ATTEMPT ?? 1) } : undefined,
    job: JSON.stringify([GITHUB_WORKFLOW, run?.name, GITHUB_JOB, getInput("job-key")]),
    head: run?.head_repository && `${run.head_repository.owner.login}:${run.head_branch}`,
  };
}
