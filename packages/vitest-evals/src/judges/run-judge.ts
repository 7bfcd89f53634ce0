import {
  checkOption,
  checkOptions,
  is,
  type OptionRules,
  oneOf,
  required,
} from "../base/errors/check-options.ts";
import { configError, FrameworkError } from "../base/errors/framework-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { isRecord } from "../base/json/records.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonValue } from "../base/json/types.ts";
import { preview } from "../base/text/preview.ts";
import { createContext } from "../harness/harness-execution.ts";
import { currentScope, type RunScope } from "../harness/run-scope.ts";
import { isHarnessRun, latestAssistantMessageContent } from "../session/messages.ts";
import type { UsageSummary } from "../session/types.ts";
import { JUDGE_HARNESS_RULE } from "./judge-harness.ts";
import { parseReply } from "./parse-reply.ts";
import type { JudgeHarness, JudgeRequest, RunJudge } from "./types.ts";

const RULES: OptionRules<JudgeRequest> = {
  system: is.text,
  prompt: required(is.text),
  responseFormat: is.object,
};

function reportTo(scope: RunScope | undefined, usage: UsageSummary): void {
  if (scope) scope.reportedUsage = [...(scope.reportedUsage ?? []), usage];
}

function readable(reply: unknown, { prompt, responseFormat }: JudgeRequest): JsonValue {
  const value = toJsonValue(reply);
  if (value == null || (typeof value === "string" && !value.trim())) throw new Error("it is empty");
  return typeof value === "string" && responseFormat?.type === "json"
    ? parseReply(value, prompt)
    : value;
}

/** A judge harness's reply. An ordinary harness may serve as one, and its run's answer is then the reply. */
async function askHarness(
  harness: JudgeHarness,
  request: JudgeRequest,
  signal?: AbortSignal,
): Promise<unknown> {
  const scope = currentScope()?.outermostRun;
  const context = {
    ...createContext({ signal }),
    reportUsage: (usage: UsageSummary) => reportTo(scope, usage),
  };
  const reply = await harness.run(request, context);
  if (!isHarnessRun(reply)) return reply;
  if (reply.usage?.totalTokens !== undefined) reportTo(scope, reply.usage);
  return reply.output !== undefined ? reply.output : latestAssistantMessageContent(reply);
}

/** Asks a judge harness once, and resolves to its reply without parsing it. */
export async function runJudgeHarness(
  harness: JudgeHarness,
  request: JudgeRequest,
  { signal }: { signal?: AbortSignal } = {},
): Promise<unknown> {
  checkOption("runJudgeHarness", "the first argument", harness, required(JUDGE_HARNESS_RULE));
  const reply = await askHarness(harness, request, signal);
  return isRecord(reply) && Object.keys(reply).join() === "output" ? reply.output : reply;
}

/** The `runJudge` of a judge's context. */
export function bindRunJudge(harness: JudgeHarness | undefined, ofTest?: AbortSignal): RunJudge {
  return async <T>(
    request: JudgeRequest,
    second: ((reply: JsonValue) => T) | { signal?: AbortSignal } = {},
  ): Promise<T> => {
    if (!harness) {
      throw configError(
        "it needs a model, but has no judgeHarness",
        "give judgeHarness to the suite, the judge or toSatisfyJudge",
      );
    }
    checkOptions("runJudge()", request, RULES);
    checkOption("runJudge()", "the second argument", second, oneOf(is.function, is.object));
    const read = typeof second === "function" ? second : (reply: JsonValue) => reply as T;
    const own = typeof second === "function" ? undefined : second.signal;
    const signal = own && ofTest ? AbortSignal.any([own, ofTest]) : (own ?? ofTest);
    let { prompt } = request;
    for (let isLast = false; ; isLast = true) {
      signal?.throwIfAborted();
      const reply = await askHarness(harness, { ...request, prompt }, signal);
      try {
        return read(readable(reply, request));
      } catch (error) {
        const { message } = summarizeError(error);
        if (isLast) {
          throw new FrameworkError(
            "JudgeError",
            `its model's reply could not be read, twice: ${message}`,
            {
              reply: preview(reply, 300),
              fix: "allow the model more output tokens, or judge with a stronger one",
            },
          );
        }
        // At temperature 0 the same prompt would bring the same reply.
        prompt += `\n\nYour last reply could not be used: ${message}. Answer again, in full and in the form asked for.`;
      }
    }
  };
}
