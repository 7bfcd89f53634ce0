import type { StandardSchemaV1 } from "@standard-schema/spec";
import { describeIssues, SCHEMA_RULE } from "../judges/standard-schema.ts";
import { checkOption, required } from "../session/check-options.ts";
import { FrameworkError } from "../session/framework-error.ts";
import { isPromiseLike } from "../session/maybe-promise.ts";
import { preview } from "../session/preview.ts";

export type MatcherResult = { pass: boolean; message: () => string };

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
