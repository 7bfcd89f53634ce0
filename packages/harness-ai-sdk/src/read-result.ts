import { type Driven, isRecord } from "vitest-evals/adapter";
import type { Part, Step } from "./sdk-shapes.ts";
import type { StepLog } from "./step-log.ts";

type Fields = Record<string, unknown>;

/** Reads what the app returned: a stream to its end, and any steps that telemetry did not show. */
export async function readResult(result: unknown, log: StepLog): Promise<Driven> {
  if (!isRecord(result)) return { result };
  if ("fullStream" in result) await drain(result.fullStream as AsyncIterable<Part>);

  if ("steps" in result && ("totalUsage" in result || "usage" in result)) {
    const steps = (await result.steps) as Step[];
    // Version 6 gives no id to match by, but there the app cannot turn telemetry off.
    if (Array.isArray(steps) && (steps[0]?.callId || log.steps.length === 0)) {
      for (const step of steps) if (Array.isArray(step.content)) log.addStep(step);
    }
    return { result, answer: () => answerOf(result) };
  }
  if ("object" in result && "usage" in result) {
    const [object, usage, response] = await Promise.all([
      result.object,
      result.usage,
      result.response,
    ]);
    // Only version 7 reports `generateObject` to telemetry, and its steps have an id.
    if (!log.steps.at(-1)?.callId)
      log.addStep({
        content: [{ type: "text", text: JSON.stringify(object) }],
        usage,
        response,
      } as Step);
    return { result, answer: () => object };
  }
  const [only, ...others] = Object.keys(result);
  const isWrapper = (only === "text" || only === "object") && others.length === 0;
  return isWrapper ? { result, answer: () => result[only] } : { result };
}

/** A stream's promises hide a model's error; only its parts have it. */
async function drain(stream: AsyncIterable<Part>): Promise<void> {
  const errors: unknown[] = [];
  for await (const part of stream) if (part.type === "error") errors.push(part.error);
  if (errors.length > 0) throw errors[0];
}

async function answerOf(result: Fields): Promise<unknown> {
  try {
    return (await result.output) ?? (await result.object) ?? (await result.text);
  } catch (error) {
    // `output` throws when the run ended on a tool call, which the transcript already says.
    if (isRecord(error) && error.name === "AI_NoOutputGeneratedError") return result.text;
    throw error;
  }
}
