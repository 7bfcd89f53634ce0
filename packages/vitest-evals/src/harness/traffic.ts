import type { ErrorSummary } from "../base/errors/summarize-error.ts";
import { definedFields, isRecord } from "../base/json/records.ts";
import { preview } from "../base/text/preview.ts";
import { earlyEndError } from "../providers/model-call.ts";
import { countsIn } from "../providers/usage.ts";
import { toolCalls } from "../session/messages.ts";
import { sumCalls } from "../session/sum-usage.ts";
import type { HarnessRun } from "../session/types.ts";
import type { RequestRecord, RunScope } from "./run-scope.ts";
import { transcriptOfTurns } from "./transcript-of-turns.ts";
import type { HarnessResult } from "./types.ts";

type Answered = RequestRecord & Required<Pick<RequestRecord, "call" | "reading">>;

/** What was seen of a run, or of a part of it. */
export type Observed = Pick<RunScope, "requests" | "calls" | "case">;

/** The model calls of the app itself that got an answer, in the order they started. */
function answeredCalls(requests: readonly RequestRecord[]): Answered[] {
  return requests.filter(
    (each): each is Answered =>
      !!each.call && !each.isInTool && !!each.reading && !each.reading.failure,
  );
}

/** The entries of a run's `errors` for the answers that ended early. */
export function earlyEndsIn(requests: readonly RequestRecord[]): ErrorSummary[] {
  return answeredCalls(requests).flatMap(
    ({ reading }) => earlyEndError(reading.isCutShort ? "cut short" : reading.stop) ?? [],
  );
}

/** A harness's result, with what it leaves out read from its model calls. */
export function withTraffic<TOutput>(
  result: HarnessResult<TOutput>,
  { requests, case: { network } }: Observed,
): HarnessResult<TOutput> {
  if (!network?.makesTranscripts || !isRecord(result) || !requests.some(({ call }) => call))
    return result;
  const given: HarnessResult<TOutput> = result;
  const filled = { ...given };
  if (!countsIn(given.usage)) {
    // The app's own conversation comes last, so that its model is the one named.
    const calls = requests
      .filter(({ call }) => call)
      .sort((a, b) => Number(isSpoken(a)) - Number(isSpoken(b)));
    const used = sumCalls(calls.flatMap(({ usage }) => usage ?? []));
    const metadata = (used.metadata || given.usage?.metadata) && {
      metadata: { ...used.metadata, ...given.usage?.metadata },
    };
    filled.usage = { ...used, ...definedFields(given.usage ?? {}), ...metadata };
  }
  if (hasOwnTranscript(given)) return filled;
  const turns = answeredCalls(requests).map(({ call: { api, request }, reading }) => ({
    prompt: api.prompt(request),
    answer: reading.events,
    isStateful: !!(request.previous_response_id ?? request.conversation),
  }));
  const messages = transcriptOfTurns(turns, given.output);
  return messages.length === 0
    ? filled
    : { ...filled, messages, errors: [...(given.errors ?? []), ...earlyEndsIn(requests)] };
}

function isSpoken({ isInTool, reading }: RequestRecord): boolean {
  return !isInTool && !!reading?.events.length;
}

export function hasOwnTranscript(result: HarnessResult): boolean {
  return !!(
    result.messages ??
    result.events ??
    result.toolCalls ??
    (result as Partial<HarnessRun>).session
  );
}

/** Warns when the model asked for tools that a transcript does not show, since a judge would miss them. */
export function warnOfLackingCalls(
  run: HarnessRun,
  { requests, case: { network } }: Observed,
): void {
  if (requests.length === 0) return;
  const shown = new Set(toolCalls(run).map(({ name }) => name));
  const asked = answeredCalls(requests).flatMap(({ reading }) =>
    reading.events.flatMap((event) => (event.type === "tool_call" ? event.name : [])),
  );
  for (const name of new Set(asked.filter((each) => !shown.has(each))))
    network?.warn?.(
      `The model called ${preview(name)}, but the transcript lacks that call, so judges cannot see it. Have the harness report it, or return only { output } under httpReplay: "models".`,
    );
}
