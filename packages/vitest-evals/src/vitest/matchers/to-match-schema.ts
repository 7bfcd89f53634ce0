import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isPromiseLike } from "../../base/async/maybe-promise.ts";
import { checkOption, required } from "../../base/errors/check-options.ts";
import { FrameworkError } from "../../base/errors/framework-error.ts";
import { describeIssues, SCHEMA_RULE } from "../../base/errors/standard-schema.ts";
import { preview } from "../../base/text/preview.ts";
import type { MatcherResult } from "../../case/runs/to-satisfy-judge.ts";

export function toMatchSchema(
  received: unknown,
  schema: StandardSchemaV1,
): MatcherResult | Promise<MatcherResult> {
  checkOption("toMatchSchema", "the argument", schema, required(SCHEMA_RULE));
  const toResult = (validation: StandardSchemaV1.Result<unknown>): MatcherResult => {
    const issues = describeIssues(validation);
    return {
      pass: issues.length === 0,
      message: () =>
        issues.length === 0
          ? `expected ${preview(received)} not to match the schema`
          : [`expected ${preview(received)} to match the schema`, ...issues].join("\n  "),
    };
  };
  const validation = schema["~standard"].validate(received);
  if (!isPromiseLike(validation)) return toResult(validation);

  // An asymmetric matcher reads `pass` without waiting; `undefined` would satisfy its `.not`.
  return Object.defineProperty(validation.then(toResult), "pass", {
    get() {
      throw new FrameworkError(
        "EvalConfigError",
        "expect.toMatchSchema cannot wait for an asynchronous schema",
        {
          fix: "use await expect(value).toMatchSchema(schema)",
        },
      );
    },
  });
}
