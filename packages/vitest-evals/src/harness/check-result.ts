import { checkOption, is, type OptionRule, oneOf, required } from "../base/errors/check-options.ts";
import { FrameworkError } from "../base/errors/framework-error.ts";
import { isRecord } from "../base/json/records.ts";
import { editDistance } from "../base/text/edit-distance.ts";
import { preview } from "../base/text/preview.ts";
import { ROLES } from "../session/messages.ts";
import type { MessageInput, ToolCallInput } from "./types.ts";

// Whatever is dropped silently here would let a check such as "no forbidden call" pass unearned.

const WHERE = "the harness's result";
const ROLE = required(oneOf(...ROLES));
const NAME = required(is.text);
const FIELDS: Record<string, OptionRule | undefined> = {
  output: undefined,
  session: { expects: "an object with messages", accepts: hasMessages },
  messages: is.list,
  events: is.list,
  toolCalls: is.list,
  usage: is.object,
  timings: is.object,
  artifacts: is.object,
  metadata: is.object,
  traces: is.list,
  errors: is.list,
};
const FIELD_NAMES = Object.keys(FIELDS);

function hasMessages(session: unknown): boolean {
  return isRecord(session) && (Array.isArray(session.messages) || Array.isArray(session.events));
}

function refuse(problem: string, fix: string): never {
  throw new FrameworkError("EvalConfigError", `${WHERE} ${problem}`, { fix });
}

/** Refuses a result that cannot be read. Extra fields are ignored, unless they look misspelt. */
export function checkResult(result: unknown): void {
  if (!isRecord(result)) refuse(`is ${preview(result)}`, "return an object, such as { output }");
  const names = Object.keys(result);
  if (names.length > 0 && !names.some((name) => FIELD_NAMES.includes(name))) {
    refuse(
      `has only unknown fields (${names.join(", ")})`,
      "return the app's answer as { output }",
    );
  }
  for (const name of names) {
    if (FIELD_NAMES.includes(name)) {
      const rule = FIELDS[name];
      if (rule) checkOption(WHERE, name, result[name] ?? undefined, rule);
      continue;
    }
    // A field such as `trace` was ignored before there were traces, and still is.
    const meant = FIELD_NAMES.find(
      (known) => known !== "traces" && !(known in result) && editDistance(name, known) <= 2,
    );
    if (meant) refuse(`has an unknown field "${name}"`, `name it "${meant}"`);
  }
  if (result.messages && result.events) refuse("has both messages and events", "give one of them");
}

export function checkMessage(message: MessageInput): void {
  checkOption(WHERE, "a message's role", message?.role, ROLE);
  if ("tool_calls" in message && message.tool_calls) {
    refuse("has messages in OpenAI's format", "return { messages: fromOpenAIMessages(messages) }");
  }
  if ("tool_call_id" in message) {
    refuse(
      "has a tool's result as a message with an id, which would not reach its call",
      "put result on the call, or return events",
    );
  }
  if (!Array.isArray(message.content)) return;
  const types = message.content.map((part) => part?.type);
  if (types.includes("tool_use")) {
    refuse(
      "has messages in Anthropic's format",
      "return { messages: fromAnthropicMessages(messages) }",
    );
  }
}

export function checkCall(call: ToolCallInput): void {
  checkOption(WHERE, "a tool call's name", call?.name, NAME);
  if (call.arguments !== undefined) return;
  const misnamed = ["args", "input", "parameters"].find((name) => name in call);
  if (misnamed) refuse(`has a tool call with "${misnamed}"`, 'name it "arguments"');
}
