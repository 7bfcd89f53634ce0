import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createProject, REPOSITORY } from "../support/project.ts";
import { typeCheck } from "../support/type-check.ts";

const MANUAL = join(REPOSITORY, "apps/docs/src/content/docs");

function filesIn(folder, ending) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(ending));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

const readme = readFileSync(join(REPOSITORY, "README.md"), "utf8");
const pages = filesIn(MANUAL, ".md");

/** A page's TypeScript blocks by file name. One without a title is a file in `evals`. */
function samplesOf(page) {
  const blocks = [...page.matchAll(/^```ts(?: title="(.+)")?\n([\s\S]*?)^```/gm)];
  return Object.fromEntries(
    blocks.map(([, title, code], index) => [title ?? `evals/sample-${index + 1}.ts`, code]),
  );
}

it("has code samples that type-check", async () => {
  const app = filesIn(join(REPOSITORY, "apps/docs/sample-app"), ".ts");
  const files = Object.entries({ ...pages, "README.md": readme }).flatMap(([page, text]) =>
    Object.entries({ ...app, ...samplesOf(text) }).map(([name, code]) => [`${page}/${name}`, code]),
  );

  expect(files.filter(([name]) => name.includes("sample-")).length).toBeGreaterThan(10);
  expect(await typeCheck(Object.fromEntries(files))).toEqual({ exitCode: 0, output: "" });
});

it("starts with an eval that passes as it is written", async () => {
  const run = await createProject(samplesOf(pages["guides/by-hand.md"])).run({
    args: ["--config", "vitest.evals.config.ts"],
  });

  expect(run.output).toContain("PASS  2 evals · 2 passed");
});

it("links only to pages and headings that exist", () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const links = Object.values(pages).flatMap((page) => [
    ...page.matchAll(/]\(\/([\w/-]*?)\/?(?:#([\w-]+))?\)/g),
  ]);
  const broken = links.filter(([, path, anchor]) => {
    const target = pages[`${path || "index"}.md`];
    return (
      !target ||
      (anchor &&
        !target
          .match(/(?<=^#+ ).*/gm)
          .map(slug)
          .includes(anchor))
    );
  });
  const missing = [...readme.matchAll(/]\((?!http)([^)#]+)/g)].filter(
    ([, path]) => !existsSync(join(REPOSITORY, path)),
  );

  expect(links.length).toBeGreaterThan(10);
  expect([...broken, ...missing].map(([link]) => link)).toEqual([]);
});

it("has every export in its API reference", () => {
  const lines = readFileSync(join(REPOSITORY, "e2e/package/exports.txt"), "utf8")
    .trim()
    .split("\n");
  const names = lines.map((line) => line.split(" ")[1]);

  expect(
    names.filter((name) => !new RegExp(`\`${name}[(\`]`).test(pages["reference/api.md"])),
  ).toEqual([]);
});
