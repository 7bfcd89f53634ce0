import { summarizeError } from "../base/errors/summarize-error.ts";
import { definedFields, isRecord } from "../base/json/records.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonValue } from "../base/json/types.ts";
import type { Ending } from "../harness/watch-call.ts";
import { failedReplyOf, withFailedReply } from "./failed-reply.ts";
import type { RecordedError, RecordedOutcome } from "./types.ts";

/** A call's ending as a recording keeps it. */
export function toOutcome(ending: Exclude<Ending, { type: "abandoned" }>): RecordedOutcome {
  const { chunks } = ending;
  if (ending.type === "threw") {
    const output = toJsonValue(failedReplyOf(ending.error)?.reply);
    return definedFields({ error: toRecordedError(ending.error), output, chunks });
  }
  const value = toJsonValue(ending.value);
  return definedFields(
    chunks ? { output: chunks.at(-1), chunks, returned: value } : { output: value },
  );
}

function toRecordedError(error: unknown): RecordedError {
  const { code, status, statusCode } = isRecord(error) ? error : ({} as Record<string, unknown>);
  return definedFields({
    ...summarizeError(error),
    code: typeof code === "string" || typeof code === "number" ? code : undefined,
    status: typeof status === "number" ? status : undefined,
    statusCode: typeof statusCode === "number" ? statusCode : undefined,
  });
}

/** Does what the recorded call did: returns, throws or streams. Each replay gets its own copy. */
export function playOutcome(recorded: RecordedOutcome): unknown {
  const outcome = structuredClone(recorded);
  if (outcome.chunks) return playStream(outcome.chunks, outcome);
  if (!outcome.error) return outcome.output;
  const error = toError(outcome.error);
  throw outcome.output === undefined ? error : withFailedReply(error, { reply: outcome.output });
}

async function* playStream(
  chunks: JsonValue[],
  outcome: RecordedOutcome,
): AsyncGenerator<JsonValue> {
  yield* chunks;
  if (outcome.error) throw toError(outcome.error);
  return outcome.returned;
}

const BUILT_IN_ERRORS = [RangeError, ReferenceError, SyntaxError, TypeError, URIError];

export function toError({ message, type, ...fields }: RecordedError): Error {
  const error = new (BUILT_IN_ERRORS.find(({ name }) => name === type) ?? Error)(message);
  if (type)
    Object.defineProperty(error, "name", { value: type, writable: true, configurable: true });
  return Object.assign(error, fields);
}
