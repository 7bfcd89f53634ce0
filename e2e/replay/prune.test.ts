import { beforeAll, expect, it } from "vitest";
import { createProject, PRELUDE } from "../support/project.ts";
import { sendJson, startServer } from "../support/servers.ts";

/** Each case has a shared recording, one of its own and a request. `first` runs before them. */
const suite = (names, first = "") => `${PRELUDE}
describeEval("s", { harness: app, httpReplay: true }, (it) => {
  it.for(${JSON.stringify(names)})("%s", async (name, { run, skip }) => {
    ${first}
    await run(async () => [await replayable("shared", async () => 1)(name), await replayable("own", async () => 1, { scope: "case" })(), (await fetch(process.env.URL)).status]);
  });
});`;

let recordings;
let env;
beforeAll(async () => {
  const server = await startServer((_, response) => sendJson(response, {}));
  const project = createProject({ "a.eval.ts": suite(["kept", "also", "gone"]) });
  env = { URL: server.url };
  await project.run({ mode: "record", env });
  recordings = { ...project.contents(), ".vitest-evals/recordings/README.md": "Notes." };
  return () => server.close();
});

async function after({ first, ...options }) {
  const project = createProject({ ...recordings, "a.eval.ts": suite(["kept", "also"], first) });
  await project.run({ mode: "strict", ...options, env: { ...env, ...options.env } });
  const removed = () =>
    Object.keys(recordings)
      .filter((name) => !(name in project.contents()))
      .map((name) => name.split("/")[2]);
  return { project, removed, prune: () => project.cli("recordings", "results.json", "--prune") };
}

it("lists unused recordings, and removes only those with --prune", async () => {
  const { project, removed, prune } = await after({});

  expect((await project.cli("recordings", "results.json")).stdout).toMatch(
    /^(unused .*\.json\n){3}3 recordings unused/,
  );
  expect(removed()).toEqual([]);
  expect((await prune()).exitCode).toBe(0);
  expect(removed()).toEqual(["@http", "own", "shared"]);
  expect((await project.run({ mode: "strict", env })).exitCode).toBe(0);
});

it("keeps what a failed case may not have reached", async () => {
  const { removed, prune } = await after({ first: `expect(name).toBe("kept");` });

  expect((await prune()).stdout).toContain("2 recordings removed, 4 kept");
  expect(removed()).toEqual(["@http", "own"]);
});

it("keeps the recordings of trials that this run did not make", async () => {
  const project = createProject({ "a.eval.ts": suite(["kept", "gone"]) });
  await project.evals(["--trials", "3", "--replay", "record"], env);
  project.write({ "a.eval.ts": suite(["kept"]) });
  await project.evals(["--trials", "1", "--replay", "strict"], env);

  expect((await project.cli("recordings", "--prune")).stdout).toContain(
    "6 recordings removed, 5 kept",
  );
  expect((await project.evals(["--trials", "3", "--replay", "strict"], env)).exitCode).toBe(0);
});

it("keeps the kind whose replay was off", async () => {
  const { removed, prune } = await after({ env: { VITEST_EVALS_HTTP_REPLAY_MODE: "off" } });

  expect((await prune()).stdout).toContain("HTTP replay was off");
  expect(removed()).toEqual(["own", "shared"]);
});

it.each([
  ["filtered run", { args: ["a.eval"] }],
  ["not written with vitest-evals/reporter", { reporters: ["json"] }],
  ["shard 2/2 is missing", { env: { VITEST_EVALS_SHARD: "1/2" } }],
  ["replay was off", { mode: "off" }],
  ["1 case got skipped", { first: `skip(name === "also");` }],
  ["1 case errored", { first: `if (name === "also") null.x;` }],
])("refuses, and says: %s", async (why, options) => {
  const { removed, prune } = await after(options);

  expect(await prune()).toMatchObject({ exitCode: 2, output: expect.stringContaining(why) });
  expect(removed()).toEqual([]);
});
