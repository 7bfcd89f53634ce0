// The entry that action.yml names. A release tag has the bundle; any other ref builds it once.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname } from "node:path";

const bundle = new URL("dist/main.mjs", import.meta.url);

function pnpm(...args) {
  // The build needs none of the step's inputs, least of all its token.
  const variables = Object.entries(process.env).filter(
    ([name]) => !/^(INPUT_|ACTIONS_|GITHUB_TOKEN$|NODE_ENV$|PATH$)/i.test(name),
  );
  const env = {
    ...Object.fromEntries(variables),
    PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
  };
  const { status, error } = spawnSync(
    "npx",
    ["-y", "pnpm@12", "--filter=@vitest-evals/github-reporter...", ...args],
    {
      cwd: new URL("../..", import.meta.url),
      env,
      stdio: ["ignore", "inherit", "inherit"],
      shell: process.platform === "win32",
    },
  );
  if (status === 0) return;
  console.log(
    `::error::The action could not build itself (${error?.message ?? `pnpm ${args[0]} failed`}). Use a release tag, which needs no build.`,
  );
  process.exit(1);
}

if (!existsSync(bundle)) {
  console.log("::group::Building the action, because this ref has no bundle");
  pnpm("install", "--frozen-lockfile");
  pnpm("--config.verify-deps-before-run=false", "run", "build");
  console.log("::endgroup::");
}
await import(bundle.href);
