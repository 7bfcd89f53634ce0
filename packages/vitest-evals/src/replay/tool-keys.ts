import { join } from "node:path";
import { configError } from "../base/errors/framework-error.ts";
import { isRecord } from "../base/json/records.ts";
import { findLoss, toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import type { RunScope } from "../harness/run-scope.ts";
import { caseKeysOf, inputOf } from "./case-keys.ts";
import { folderFor, hashOf } from "./keys.ts";
import { recordingsDir } from "./settings.ts";
import type { ToolFile } from "./tool-file.ts";
import type { ToolReplayConfig } from "./types.ts";

/** A call with its key. `metadata` has the key's other parts, as a recording stores them. */
export interface KeyedCall {
  toolName: string;
  input: JsonValue;
  metadata: JsonObject;
  cacheKey: string;
  path: string;
  /** Other paths where its recording may be, each with the test that a file there must pass. */
  elsewhere: { path: string; isOurs(file: ToolFile): boolean }[];
}

export function keyCall(
  scope: RunScope,
  toolName: string,
  config: ToolReplayConfig,
  keyInput: unknown,
): KeyedCall {
  if (config.key && keyInput === undefined) throw new Error("it returned undefined");
  const input = toJsonValue(keyInput) ?? null;
  const loss = findLoss(input);
  if (loss) {
    throw configError(
      `replay of ${toolName}: the arguments hold ${loss}, so different calls would share a recording`,
      "give the tool a key that returns what identifies a call",
    );
  }
  const version: JsonObject = config.version === undefined ? {} : { version: config.version };
  const placeOf = (more: JsonObject): { cacheKey: string; path: string } => {
    const cacheKey = hashOf({ toolName, input, version: null, ...version, ...more });
    return { cacheKey, path: join(recordingsDir(), folderFor(toolName), `${cacheKey}.json`) };
  };
  if (config.scope !== "case")
    return { toolName, input, metadata: version, ...placeOf({}), elsewhere: [] };
  if (!scope.case.id)
    throw configError(
      `replay of ${toolName}: scope "case" needs a case`,
      "call the tool from a test of describeEval",
    );

  const { own, other, positional, stored } = caseKeysOf(scope.case);
  return {
    toolName,
    input,
    metadata: { ...version, case: stored },
    ...placeOf({ case: own }),
    elsewhere: [
      { ...placeOf({ case: other }), isOurs: (file) => inputOf(file) === stored.input },
      { ...placeOf({ case: positional }), isOurs: (file) => inputOf(file) === undefined },
    ],
  };
}

/** A key that picks fields from a list of arguments finds none, and every call would share a recording. */
export function checkKeySawArguments(args: unknown, key: unknown): void {
  const values = isRecord(key) ? Object.values(key) : [];
  if (Array.isArray(args) && values.length > 0 && values.every((value) => value === undefined))
    throw new Error(
      "it was handed a list of the call's arguments and found none of its fields; take them from the first, as in ([{ id }]) => ({ id })",
    );
}
