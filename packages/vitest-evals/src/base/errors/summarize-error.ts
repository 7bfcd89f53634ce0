import { isRecord } from "../json/records.ts";
import { toJsonValue } from "../json/to-json-value.ts";

/** An error reduced to what a transcript keeps. */
export type ErrorSummary = { message: string; type?: string };

/** The message and type of anything that was thrown. */
export function summarizeError(error: unknown): ErrorSummary {
  if (isRecord(error) && typeof error.message === "string") {
    const type = error.name ?? error.type;
    return typeof type === "string" ? { message: error.message, type } : { message: error.message };
  }
  return {
    message: typeof error === "string" ? error : String(JSON.stringify(toJsonValue(error))),
  };
}

/** An error followed by its causes. Bounded, since causes can form a cycle. */
export function causeChain(error: unknown): Record<string, unknown>[] {
  const chain: Record<string, unknown>[] = [];
  for (let link = error; isRecord(link) && chain.length < 8; link = link.cause) {
    if (chain.includes(link)) break;
    chain.push(link);
  }
  return chain;
}

/** An error's message, followed by the causes that it does not already tell. */
export function describeWithCauses(error: unknown): string {
  let text = summarizeError(error).message;
  for (const { message } of causeChain(error).slice(1)) {
    if (typeof message === "string" && !text.includes(message)) text += `\ncaused by: ${message}`;
  }
  return text;
}
