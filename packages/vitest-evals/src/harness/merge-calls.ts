import { canonicalJson } from "../base/json/canonical-json.ts";
import { isUnfinished } from "../session/from-events.ts";
import type { NormalizedMessage, ToolCallRecord } from "../session/types.ts";

type Identify = (call: ToolCallRecord) => string | undefined;

const byArguments: Identify = (call) => `${call.name}\0${canonicalJson(call.arguments)}`;
const byId: Identify = (call) => call.id && `${call.name}\0${call.id}`;
const byBoth: Identify = (call) => call.id && `${call.id}\0${byArguments(call)}`;

/**
 * Completes the calls of a transcript with a second account of them, which knows such things as
 * timing and replay state. Returns the calls that only the second account has.
 */
export function mergeCalls(
  reported: readonly ToolCallRecord[],
  observed: readonly ToolCallRecord[],
): ToolCallRecord[] {
  const spare = new Set(observed);
  let open = reported;
  // Ids are reused, and an SDK may fill in default arguments, so neither alone is enough.
  for (const identify of [byBoth, byId, byArguments]) {
    if (open.length === 0 || spare.size === 0) break;
    const queues = new Map<string, ToolCallRecord[]>();
    for (const call of spare) {
      const identity = identify(call);
      if (identity && !queues.get(identity)?.push(call)) queues.set(identity, [call]);
    }
    open = open.filter((call) => {
      const twin = queues.get(identify(call) ?? "")?.shift();
      if (!twin) return true;
      spare.delete(twin);
      complete(call, twin);
      return false;
    });
  }
  return [...spare];
}

function complete(call: ToolCallRecord, twin: ToolCallRecord): void {
  const { result, error, metadata, ...details } = twin;
  Object.assign(call, { ...details, ...call });
  if (metadata) call.metadata = { ...metadata, ...call.metadata };
  const lacksOutcome = isUnfinished(call) || (call.result === undefined && !call.error);
  // An SDK may have turned the error into text, so the second account knows better.
  if (error && (lacksOutcome || !isUnfinished(twin))) {
    call.error = error;
    delete call.result;
  } else if (lacksOutcome && result !== undefined) {
    call.result = result;
    delete call.error;
  }
}

/** Adds calls to the assistant's closing message, or as a new message when there is none. */
export function appendCalls(messages: NormalizedMessage[], calls: ToolCallRecord[]): void {
  if (calls.length === 0) return;
  const last = messages.at(-1);
  if (last?.role === "assistant") last.toolCalls = [...(last.toolCalls ?? []), ...calls];
  else messages.push({ role: "assistant", toolCalls: calls });
}
