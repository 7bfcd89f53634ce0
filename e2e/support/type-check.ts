import { join } from "node:path";
import { createProject, REPOSITORY, start } from "./project.ts";

const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2023",
  types: ["node"],
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
};

/** What the compiler says about some files, checked against the built packages. */
export async function typeCheck(files, toolchain) {
  const tsconfig = JSON.stringify({ compilerOptions, include: Object.keys(files) });
  const project = createProject({ ...files, "tsconfig.json": tsconfig }, toolchain);
  const { exitCode, output } = await start(
    join(REPOSITORY, "node_modules/.bin/tsc"),
    ["--pretty", "false"],
    { cwd: project.root },
  ).done;
  return { exitCode, output };
}
