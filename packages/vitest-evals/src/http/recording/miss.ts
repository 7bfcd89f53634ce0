import { basename, dirname } from "node:path";
import { FrameworkError } from "../../base/errors/framework-error.ts";
import { orNothing } from "../../base/errors/or-nothing.ts";
import { canonicalJson } from "../../base/json/canonical-json.ts";
import { definedFields } from "../../base/json/records.ts";
import type { JsonObject, JsonValue } from "../../base/json/types.ts";
import { fieldsOf } from "../../providers/fields.ts";
import { differences, nearestIn } from "../../replay/miss.ts";
import { listRecordings } from "../../replay/store.ts";
import type { HttpRequest } from "../types.ts";
import { expander, nameOfKey } from "./abridge-request.ts";
import type { HttpFile } from "./http-file.ts";
import { readHttpFile } from "./http-file.ts";

/** The error for a request that `strict` cannot serve. */
export function httpMiss(request: HttpRequest, metadata: JsonObject, path: string): FrameworkError {
  const files = new Map<string, HttpFile>();
  for (const each of listRecordings(dirname(path))) {
    const file = orNothing(() => readHttpFile(each));
    if (file) files.set(nameOfKey(basename(each)), file);
  }
  const expand = expander(new Map(Array.from(files, ([name, file]) => [name, file.request.body])));
  const whole = (each: string): HttpFile | undefined => {
    const file = files.get(nameOfKey(basename(each)));
    return (
      file && {
        ...file,
        request: definedFields({ ...file.request, body: expand(nameOfKey(basename(each))) }),
      }
    );
  };
  const partsOf = (
    sent: HttpRequest,
    { version = null, case: owner }: JsonObject = {},
  ): JsonValue => ({
    ...sent,
    version,
    trial: fieldsOf(owner).trial as number,
  });
  const nearest = nearestIn(dirname(path), whole, (file) => ({
    paths: differences(partsOf(request, metadata), partsOf(file.request, file.metadata), ""),
    distance: () => Math.abs(JSON.stringify(file.request).length - JSON.stringify(request).length),
  }));
  const variable = process.env.VITEST_EVALS_HTTP_REPLAY_MODE?.trim()
    ? "VITEST_EVALS_HTTP_REPLAY_MODE"
    : "VITEST_EVALS_REPLAY_MODE";
  return new FrameworkError("ReplayMissError", `no recording of ${request.method} ${request.url}`, {
    nearest: nearest
      ? `differs at ${nearest.paths.slice(0, 5).join(", ") || "the order of a schema's properties, the case's input or a sanitized value"}`
      : "none: this case has no recorded request",
    ...(nearest && firstDifference(canonicalJson(nearest.file.request), canonicalJson(request))),
    "to record": `run again with ${variable}=auto`,
  });
}

/** A prompt is too long to show whole, so this shows the place where the two part. */
function firstDifference(recorded: string, now: string): Record<string, string> {
  if (recorded === now) return {};
  let at = 0;
  while (recorded[at] === now[at]) at++;
  const around = (text: string): string => `…${text.slice(Math.max(0, at - 25), at + 35)}…`;
  return { recorded: around(recorded), now: around(now) };
}
