import type { Octokit } from "@octokit/core";
import type { Trigger } from "./event.ts";
import { withRetries } from "./retry.ts";

/** The commit that a pull request has at its head now. */
export async function headOf(
  octokit: Octokit,
  { owner, repo }: Trigger,
  pull_number: number,
): Promise<string> {
  const { data } = await withRetries(() =>
    octokit.request("GET /repos/{owner}/{repo}/pulls/{pull_number}", { owner, repo, pull_number }),
  );
  return data.head.sha;
}

/** The pull request that the run is for, if there is one. */
export async function pullNumberOf(
  octokit: Octokit,
  { owner, repo, head, sha, pullNumber }: Trigger,
): Promise<number | undefined> {
  if (pullNumber !== undefined || !head) return pullNumber;
  const { data } = await withRetries(() =>
    octokit.request("GET /repos/{owner}/{repo}/pulls", { owner, repo, head, state: "open" }),
  );
  return data.find((pull) => pull.head.sha === sha)?.number;
}
