import { expect, it, onTestFinished } from "vitest";
import { createProject, TOOLCHAINS } from "../support/project.ts";

const EVAL = `
import { it } from "vitest";
import { loadDataset } from "vitest-evals/dataset";
it.for(await loadDataset("data/cases.csv"))("row $id", ({ id }) => console.log("saw " + id));
`;

it.for(TOOLCHAINS)("re-runs in watch mode when the file is edited (%s)", async (toolchain) => {
  const project = createProject(
    { "evals/a.eval.ts": EVAL, "data/cases.csv": 'id\n"open' },
    toolchain,
  );
  const running = project.startVitest(["--watch", "--reporter=default", "--root", project.root], {
    cwd: project.path("evals"),
  });
  onTestFinished(async () => {
    running.child.kill();
    await running.done;
  });
  const printed = (pattern) =>
    expect.poll(() => running.output, { timeout: 20_000 }).toMatch(pattern);

  await printed(/cases.csv, line 2, column 1.*file changes/s);
  for (const id of ["mended", "edited"]) {
    project.write({ "data/cases.csv": `id\n${id}` });
    await printed(new RegExp(`saw ${id}.*file changes`, "s"));
  }
});
