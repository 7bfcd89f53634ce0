import { createHash } from "node:crypto";
import type { Trigger } from "./event.ts";

/** What a comment remembers of the runs that wrote it. */
interface State {
  sha: string;
  runId: number;
  /** The jobs that have failed on this commit, each with the run and attempt in which it did. */
  red: Record<string, string>;
}

/** One job's report. */
export interface Entry {
  text: string;
  passed: boolean;
}

const STATE_LINE = /\n<!-- state:([\w=+/]*) -->\s*$/;

/** Room for the state of a matrix's largest size, 256 jobs. */
export const STATE_BYTES = 10_000;

/**
 * The comment's text after a job has reported, or nothing if it must stay as it is. A run for an
 * older commit changes nothing, and a job that passed does not hide another that failed.
 */
export function nextText(
  current: string | undefined,
  { sha, run, job }: Trigger,
  entry: Entry,
): string | undefined {
  const earlier = stateIn(current);
  if (earlier && earlier.sha !== sha && run && run.id < earlier.runId) return undefined;

  const red = earlier?.sha === sha ? { ...earlier.red } : {};
  const key = createHash("sha256").update(job).digest("hex").slice(0, 8);
  const attempt = run ? `${run.id}.${run.attempt}` : "";
  if (!entry.passed) red[key] = attempt;
  // Within one attempt, a job with the same key is another job.
  else if (!attempt || red[key] !== attempt) delete red[key];

  const state: State = { sha, runId: Math.max(run?.id ?? 0, earlier?.runId ?? 0), red };
  const text =
    entry.passed && Object.keys(red).length > 0 ? current?.replace(STATE_LINE, "") : entry.text;
  return `${text}\n<!-- state:${Buffer.from(JSON.stringify(state)).toString("base64")} -->`;
}

/** Anyone who may edit the comment can have damaged it, and it is then simply replaced. */
function stateIn(text = ""): State | undefined {
  try {
    return JSON.parse(Buffer.from(STATE_LINE.exec(text)?.[1] ?? "", "base64").toString());
  } catch {
    return undefined;
  }
}
