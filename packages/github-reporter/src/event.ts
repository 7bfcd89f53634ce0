import { existsSync, readFileSync } from "node:fs";

interface Payload {
  pull_request?: { number: number; head?: { sha?: string } };
  issue?: { number: number; pull_request?: object };
  workflow_run?: {
    head_sha: string;
    head_branch: string;
    head_repository?: { owner: { login: string } };
    pull_requests?: { number: number }[];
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
}

export function readTrigger(): Trigger {
  const { GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY = "", GITHUB_SHA = "" } = process.env;
  const payload: Payload = path && existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  const { pull_request: pull, workflow_run: run, issue } = payload;
  const [owner = "", repo = ""] = GITHUB_REPOSITORY.split("/");
  return {
    owner,
    repo,
    sha: pull?.head?.sha ?? run?.head_sha ?? GITHUB_SHA,
    pullNumber:
      pull?.number ?? run?.pull_requests?.[0]?.number ?? (issue?.pull_request && issue.number),
    head: run?.head_repository && `${run.head_repository.owner.login}:${run.head_branch}`,
  };
}
