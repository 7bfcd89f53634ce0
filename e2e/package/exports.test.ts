import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { REPOSITORY } from "../support/project.ts";

// A name that was released stays. The snapshot may only gain lines.
it("exports what it has released", async () => {
  const lines = [];
  for (const folder of readdirSync(join(REPOSITORY, "packages")).sort()) {
    const home = join(REPOSITORY, "packages", folder);
    const {
      name,
      exports = {},
      private: isPrivate,
    } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
    for (const [subpath, file] of Object.entries(isPrivate ? {} : exports).filter(([, each]) =>
      each.endsWith(".js"),
    )) {
      const names = Object.keys(await import(join(home, file)));
      lines.push(...names.sort().map((each) => `${name}${subpath.slice(1)} ${each}`));
    }
  }

  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("exports.txt");
});
