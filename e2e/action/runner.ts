import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { createProject, REGISTRY_ENV, REPOSITORY, start } from "../support/project.ts";
import { startGitHub } from "./github-server.ts";

export const ACTION = parse(readFileSync(join(REPOSITORY, "action.yml"), "utf8"));

const PULL_REQUEST = { pull_request: { number: 7, head: { sha: "head-sha" } } };

/** Starts the action as a runner does: defaults from action.yml, variables, and files to write to. */
export async function runAction(
  inputs,
  { workspace, event = PULL_REQUEST, github, checkout = REPOSITORY, runId = "" } = {},
) {
  const runner = createProject({ "event.json": JSON.stringify(event), summary: "", outputs: "" });
  const server = github ?? (await startGitHub());
  const defaults = Object.fromEntries(
    Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? ""]),
  );
  expect(Object.keys(defaults)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  const variables = Object.entries({ ...defaults, "github-token": "test-token", ...inputs }).map(
    ([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)],
  );
  const env = {
    ...Object.fromEntries(variables),
    ...(checkout !== REPOSITORY && REGISTRY_ENV),
    GITHUB_API_URL: server.url,
    GITHUB_EVENT_PATH: runner.path("event.json"),
    GITHUB_OUTPUT: runner.path("outputs"),
    GITHUB_REPOSITORY: "acme/shop",
    GITHUB_RUN_ID: String(runId),
    GITHUB_SHA: "merge-sha",
    GITHUB_STEP_SUMMARY: runner.path("summary"),
    GITHUB_WORKSPACE: workspace ?? runner.root,
  };
  const finished = await start(process.execPath, [join(checkout, ACTION.runs.main)], {
    cwd: env.GITHUB_WORKSPACE,
    env,
  }).done;
  const commands = finished.stdout.split("\n").filter((line) => /^\s*::/.test(line));
  const summary = runner.read("summary");

  expect(server.objections).toEqual([]);
  expect(commands.filter((line) => line.startsWith("::error")).length).toBeLessThanOrEqual(10);
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
  const outputs = Object.fromEntries(
    [...runner.read("outputs").matchAll(/^([\w-]+)<<(\S+)\n([\s\S]*?)\n\2$/gm)].map(
      ([, name, , value]) => [name, value],
    ),
  );
  return {
    ...finished,
    commands,
    summary,
    firstLine: summary.split("\n")[0],
    outputs,
    github: server,
  };
}
