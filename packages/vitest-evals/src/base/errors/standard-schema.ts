import type { StandardSchemaV1 } from "@standard-schema/spec";
import { childPath } from "../json/json-path.ts";
import type { OptionRule } from "./check-options.ts";

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.["~standard"]?.validate === "function";
}

export const SCHEMA_RULE: OptionRule = {
  expects: "a Standard Schema, such as one of zod",
  accepts: isStandardSchema,
};

/** Each issue of a validation as `path: message`. */
export function describeIssues(result: StandardSchemaV1.Result<unknown>, base = ""): string[] {
  if (result.issues?.length === 0) return [atPath(base, "does not match the schema")];
  return (result.issues ?? []).map(({ path = [], message }) => {
    const keys = path.map((segment) => (typeof segment === "object" ? segment.key : segment));
    return atPath(keys.reduce(childPath, base), message);
  });
}

export function atPath(path: string, problem: string): string {
  return path ? `${path}: ${problem}` : problem;
}
