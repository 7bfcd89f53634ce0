import { info } from "@actions/core";
import type { Octokit } from "@octokit/core";
import { type Entry, nextText } from "./comment-state.ts";
import type { Trigger } from "./event.ts";
import { headOf, pullNumberOf } from "./pull-request.ts";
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
  entry: Entry,
  marker: string,
): Promise<void> {
  const { owner, repo } = trigger;
  const issue_number = await pullNumberOf(octokit, trigger);
  if (issue_number === undefined) {
    info("This run has no pull request to comment on.");
    return;
  }
  // Where the head cannot be read, the order of the runs still tells which is older.
  const head = await headOf(octokit, trigger, issue_number).catch(() => trigger.sha);
  // The search is retried too: a request that was answered with 502 may still have made the comment.
  await withRetries(async () => {
    const comment = await findComment(octokit, { owner, repo, issue_number }, marker);
    const text = nextText(comment?.text, trigger, entry);
    if (text === undefined || (comment && head !== trigger.sha)) {
      info("The pull request has a newer commit, so its comment is left as it is.");
      return;
    }
    const body = `${text}\n${marker}`;
    if (!comment) {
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
        comment_id: comment.id,
        body,
      });
    }
  });
}

async function findComment(
  octokit: Octokit,
  issue: { owner: string; repo: string; issue_number: number },
  marker: string,
): Promise<{ id: number; text: string } | undefined> {
  for (let page = 1; ; page++) {
    const { data, headers } = await octokit.request(
      "GET /repos/{owner}/{repo}/issues/{issue_number}/comments",
      { ...issue, per_page: PAGE_SIZE, page },
    );
    // A reply that quotes the comment has the marker too, but not as a line of its own at the end.
    const ours = data.find(({ body }) => body?.trimEnd().endsWith(`\n${marker}`));
    if (ours)
      return { id: Number(ours.id), text: (ours.body ?? "").trimEnd().slice(0, -marker.length) };
    if (data.length < PAGE_SIZE && !headers.link?.includes('rel="next"')) return undefined;
  }
}
