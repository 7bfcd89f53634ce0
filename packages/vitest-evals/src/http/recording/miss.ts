import { dirname } from "node:path";
import { FrameworkError } from "../../base/errors/framework-error.ts";
import { canonicalJson } from "../../base/json/canonical-json.ts";
import type { JsonObject } from "../../base/json/types.ts";
import { differences, nearestIn } from "../../replay/miss.ts";
import type { HttpRequest } from "../types.ts";
import { readHttpFile } from "./http-file.ts";

/** The error for a request that `strict` cannot serve. */
export function httpMiss(request: HttpRequest, metadata: JsonObject, path: string): FrameworkError {
  const nearest = nearestIn(dirname(path), readHttpFile, (file) => ({
    paths: differences(
      { ...request, version: metadata.version ?? null, case: metadata.case ?? null },
      {
        ...file.request,
        version: file.metadata?.version ?? null,
        case: file.metadata?.case ?? null,
      },
      "",
    ),
    distance: () => 0,
  }));
  const variable = process.env.VITEST_EVALS_HTTP_REPLAY_MODE?.trim()
    ? "VITEST_EVALS_HTTP_REPLAY_MODE"
    : "VITEST_EVALS_REPLAY_MODE";
  return new FrameworkError("ReplayMissError", `no recording of ${request.method} ${request.url}`, {
    nearest: nearest
      ? `differs at ${nearest.paths.slice(0, 5).join(", ") || "a sanitized value"}`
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
