import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { describeBrowser, open, textsOf } from "../support/browser.ts";
import { corpusPath, describeCorpus, readCorpus } from "../support/corpus.ts";
import { createProject } from "../support/project.ts";

const FILE = "tau-bench/gpt-4o-airline.json";

describeCorpus("tau-bench", () => {
  describeBrowser("in the web report", (it) => {
    it("has the published pass^k, and each call once with the failed ones marked", async () => {
      const project = createProject({
        "a.eval.ts": readFileSync(new URL("tau-report.eval.ts", import.meta.url)),
      });
      await project.run({ env: { CONVERSATIONS: corpusPath(FILE) } });
      await project.cli("report", "results.json");
      const { traj } = readCorpus(FILE).find(({ task_id, trial }) => task_id === 0 && trial === 0);
      const results = traj.filter(({ role }) => role === "tool");
      const page = await open(project.path("report.html"));

      await textsOf(page, '[data-label^="pass^k"] strong').toEqual(["42%", "27%", "22%", "20%"]);
      await page.getByText("task 0").click();
      await textsOf(page, ".call header code").toEqual(results.map(({ name }) => name));
      await textsOf(page, ".call .error .text").toEqual(
        results.map(({ content }) => content).filter((text) => text.startsWith("Error")),
      );
      expect(await page.locator(".message.tool").count()).toBe(0);
    });
  });
});
