import { info } from "@actions/core";
import type { Octokit } from "@octokit/core";
import type { Trigger } from "./event.ts";
import { withRetries } from "./retry.ts";

const PAGE_SIZE = 100;

/** The last line of our comment. Each check name has a comment of its own. */
export function markerFor(checkName: string): string {
  return `<!-- vitest-evals:${encodeURIComponent(checkName).replaceAll("--", "-%2D")} -->`;
}

/** Writes the one comment on the pull request, or updates it. */
export async function publishComment(
  octokit: Octokit,
  trigger: Trigger,
  text: string,
  marker: string,
): Promise<void> {
  const { owner, repo } = trigger;
  const issue_number = trigger.pullNumber ?? (await withRetries(() => findPull(octokit, trigger)));
  if (issue_number === undefined) {
    info("This run has no pull request to comment on.");
    return;
  }
  const body = `${text}\n${marker}`;
  // The search is retried too: a request that was answered with 502 may still have made the comment.
  await withRetries(async () => {
    const comment_id = await findComment(octokit, { owner, repo, issue_number }, marker);
    if (comment_id === undefined) {
      await octokit.request("POST /repos/{owner}/{repo}/issues/{issue_number}/comments", {
        owner,
        repo,
        issue_number,
        body,
      });
    } else {
      await octokit.request("PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}", {
        owner,
        repo,
        comment_id,
        body,
      });
    }
  });
}

async function findPull(
  octokit: Octokit,
  { owner, repo, head, sha }: Trigger,
): Promise<number | undefined> {
  if (!head) return undefined;
  const { data } = await octokit.request("GET /repos/{owner}/{repo}/pulls", {
    owner,
    repo,
    head,
    state: "open",
  });
  return data.find((pull) => pull.head.sha === sha)?.number;
}

async function findComment(
  octokit: Octokit,
  issue: { owner: string; repo: string; issue_number: number },
  marker: string,
): Promise<number | undefined> {
  for (let page = 1; ; page++) {
    const { data, headers } = await octokit.request(
      "GET /repos/{owner}/{repo}/issues/{issue_number}/comments",
      { ...issue, per_page: PAGE_SIZE, page },
    );
    // A reply that quotes the comment has the marker too, but not as a line of its own at the end.
    const ours = data.find(({ body }) => body?.trimEnd().endsWith(`\n${marker}`));
    if (ours) return Number(ours.id);
    if (data.length < PAGE_SIZE && !headers.link?.includes('rel="next"')) return undefined;
  }
}
