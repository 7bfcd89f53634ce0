import {
  checkOption,
  checkOptions,
  is,
  type OptionRules,
  required,
} from "../base/errors/check-options.ts";
import { configError, FrameworkError } from "../base/errors/framework-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonValue } from "../base/json/types.ts";
import { preview } from "../base/text/preview.ts";
import { currentScope, type RunScope } from "../harness/run-scope.ts";
import type { UsageSummary } from "../session/types.ts";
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

/** The `runJudge` of a judge's context. */
export function bindRunJudge(harness: JudgeHarness | undefined, signal?: AbortSignal): RunJudge {
  return async <T>(request: JudgeRequest, read = (reply: JsonValue) => reply as T): Promise<T> => {
    if (!harness) {
      throw configError(
        "it needs a model, but has no judgeHarness",
        "give judgeHarness to the suite, the judge or toSatisfyJudge",
      );
    }
    checkOptions("runJudge()", request, RULES);
    checkOption("runJudge()", "the second argument", read, is.function);
    const scope = currentScope()?.outermostRun;
    let { prompt } = request;
    for (let isLast = false; ; isLast = true) {
      signal?.throwIfAborted();
      const reply = await harness.run(
        { ...request, prompt },
        { signal, reportUsage: (usage) => reportTo(scope, usage) },
      );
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
