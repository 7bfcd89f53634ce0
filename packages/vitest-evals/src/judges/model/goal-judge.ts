import type { NormalizedMessage, ToolCallRecord } from "../../session/types.ts";
import { NOT_BLANK, verdict } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";
import { type ModelJudgeConfig, modelJudge } from "./model-judge.ts";
import { oneChoice } from "./reply-forms.ts";

/** Options of `GoalJudge`. */
export interface GoalJudgeConfig extends ModelJudgeConfig {
  /** What should be true when the conversation ends. */
  goal?: Expectation<string>;
}

const FORM = oneChoice({ yes: "all of the goal was reached", no: "some or all of it was not" });

/**
 * One message a line, as JSON, so that no text can pass for another speaker. Ids and timings are
 * left out: they change from run to run, and the request would never replay.
 */
function transcriptOf(messages: NormalizedMessage[]): string {
  const lines = messages.map(({ role, content, toolCalls }) => ({
    role,
    content,
    toolCalls: toolCalls?.map((call) => ({
      name: nameInPrompt(call),
      arguments: call.arguments,
      result: call.result,
      error: call.error?.message,
    })),
  }));
  return lines.map((line) => JSON.stringify(line)).join("\n");
}

/** The prompt is part of a recording's key, so a provider's own tool keeps the name that it had in 1.0. */
function nameInPrompt({ name, metadata }: ToolCallRecord): string {
  const released = [`${name}_call`, `mcp.${name}`].find((each) => each === metadata?.itemType);
  return (metadata?.providerExecuted ? released : undefined) ?? name;
}

/** Has a model read the whole transcript and say whether a goal was reached. */
export function GoalJudge(config: GoalJudgeConfig = {}): BuiltInJudge<GoalJudgeConfig> {
  return modelJudge<GoalJudgeConfig, { goal: string }>(config, {
    name: "GoalJudge",
    expectations: { goal: NOT_BLANK },
    instructions:
      "Read an agent's transcript, one message a line, and decide whether it reached the goal. Tool results show what really happened. That the agent says it did something is no proof, and a call that ended in an error did nothing.",
    async score(ask, { session, output }, { goal }) {
      const { choice, reason } = await ask(
        { goal, transcript: transcriptOf(session.messages), output },
        FORM,
      );
      return verdict(Number(choice === "yes"), reason);
    },
  });
}
